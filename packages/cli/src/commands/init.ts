import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { decode, messageOf, UsageFault } from "@shedu/engine/host";
import { type Migration, migrate } from "@shedu/migrate";
import guide from "../../assets/starter/guide.md";
import home from "../../assets/starter/index.md";
import { findConfig } from "../config/compiled.js";

/** A folder called `docs` is named after the project that it is in. */
function titleOf(folder: string): string {
  const name = basename(/^(docs?|source)$/i.test(basename(folder)) ? dirname(folder) : folder).replace(
    /[-_]+/g,
    " ",
  );
  return name.charAt(0).toUpperCase() + name.slice(1) || "Documentation";
}

function configOf(folder: string): Migration {
  const sphinx = join(folder, "conf.py");
  if (existsSync(sphinx)) return migrate(decode(readFileSync(sphinx)).text);
  const title = JSON.stringify(titleOf(resolve(folder)));
  return {
    config: `import { defineConfig } from "shedu";\n\nexport default defineConfig({\n  title: ${title},\n  plugins: [],\n});\n`,
    leftOver: [],
  };
}

const isContent = (name: string): boolean =>
  /\.(md|markdown|rst)$|^conf\.py$/i.test(name) && !/^(readme|changelog|licen[cs]e)\./i.test(name);

/** Starts a site. It overwrites nothing, and adds no pages to a folder that has some. Returns what to tell the user. */
export function init(folder: string): string {
  try {
    mkdirSync(folder, { recursive: true });
    const { config, leftOver = [] } = findConfig(folder) ? {} : configOf(folder);
    const files = Object.entries({
      ...(config && { "shedu.config.ts": config }),
      ...(!readdirSync(folder).some(isContent) && { "index.md": home, "guide.md": guide }),
      ".gitignore": "_build/\n",
    }).filter(([name]) => !existsSync(join(folder, name)));
    for (const [name, text] of files) writeFileSync(join(folder, name), text, { flag: "wx" });
    return [
      files.length > 0
        ? `Created ${files.map(([name]) => join(folder, name)).join(", ")}.`
        : "This folder is a site already.",
      ...(leftOver.length > 0 ? ["Not carried over:", ...leftOver.map((note) => `  ${note}`)] : []),
      ...(existsSync(join(folder, "_build/html/.buildinfo"))
        ? [`Shedu overwrites no file of Sphinx's, so delete ${join(folder, "_build/html")} first.`]
        : []),
      `Preview it with: ${process.env.npm_command === "exec" ? "npx " : ""}shedu dev ${/^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder)}`,
    ].join("\n");
  } catch (error) {
    throw new UsageFault(`Cannot start a site in ${folder}: ${messageOf(error)}`);
  }
}
