import { execFileSync } from "node:child_process";
import { type SqltableOptions, sqltable } from "shedu/sqltable";
import { buildSite } from "shedu/testing";
import { type Files, project } from "../../../test/support/project.js";
import { cellsOf } from "../../../test/support/trees.js";

/** A `sqltable` directive. Its query starts on its second line. */
export const table = (sql: string, options = "") => `:::sqltable{${options}}\n${sql}\n:::\n\n`;

/** How a connection names an environment variable. */
export const variable = (name: string) => `$\{${name}}`;

export const CONFIG = {
  "shedu.config.ts": 'import { sqltable } from "shedu/sqltable";\nexport default { plugins: [sqltable()] };',
};

/** Builds a site of one page. `cells` holds the rows of all its tables. */
export async function show(page: string, options: SqltableOptions, files: Record<string, string> = {}) {
  const site = await buildSite({ "index.md": page, ...files }, { plugins: [sqltable(options)] });
  return { ...site, cells: cellsOf(site.tree()) };
}

/** The cells in a page of HTML. */
export const dataIn = (html: string) => [...html.matchAll(/<td[^>]*>(.*?)<\/td>/gs)].map(([, text]) => text);

export const PETS = "CREATE TABLE pets (name, legs); INSERT INTO pets VALUES ('cat', 4), ('hen', 2);";

/** A site on disk with `data.db`. `shell` runs SQL on it in SQLite's shell, which leaves a write-ahead log as it is. */
export function withDatabase(files: Files, sql = PETS) {
  const site = project({ ...CONFIG, ...files });
  const shell = (text: string) =>
    execFileSync("sqlite3", ["-cmd", ".dbconfig no_ckpt_on_close on", site.path("data.db"), text], {
      encoding: "utf8",
    })
      .trimEnd()
      .split("\n")
      .slice(1);
  shell(sql);
  return { ...site, shell };
}
