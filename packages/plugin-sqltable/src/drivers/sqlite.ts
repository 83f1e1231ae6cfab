import { spawn } from "node:child_process";
import { realpathSync } from "node:fs";
import { isAbsolute } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { InputError, type Page } from "@shedu/engine";
import { type Query, QueryFault, type Rows, timedOut } from "../query.js";
import { checkScript } from "../read-only.js";
import { offsetOfCulprit } from "./culprit.js";
import { isProgram, printedScript } from "./sqlite-program.js";

export interface SqliteRequest extends Query {
  /** The database's absolute path, unless it is in memory. */
  file?: string;
  /** Statements that fill a database in memory. */
  script?: string;
}

export type SqliteAnswer = Rows | { error: string; isInScript: boolean };

const HEADER = "SQLite format 3\0";
/** Where the header says how text is encoded: 1 is UTF-8, and 2 and 3 are UTF-16. */
const ENCODING = 59;

/** Reads the database's files through the page, which makes them its inputs, and says how to open them. */
function open(path: string, isFromConfig: boolean, page: Page): Pick<SqliteRequest, "file" | "script"> {
  const name = isAbsolute(path) || isFromConfig ? path : page.resolvePath(path);
  const absolute = page.absolutePath(name);
  // Unlike a page, the config may name a file anywhere.
  const file = isFromConfig ? pathToFileURL(absolute) : name;
  if (/\.sql$/i.test(path)) return { script: page.readText(file) };

  const header = Buffer.from(page.readBytes(file, { length: ENCODING + 1 }));
  if (header.length > 0 && header.toString("latin1", 0, HEADER.length) !== HEADER)
    throw new QueryFault("bad-connection", `"${path}" is not a SQLite database.`);
  if ((header[ENCODING] ?? 0) > 1)
    throw new QueryFault(
      "bad-connection",
      `"${path}" keeps its text as UTF-16, which cannot be read. Use the .sql file that the shell's ".dump" makes of it.`,
    );
  const real = realpathSync(absolute);
  const log = pathToFileURL(`${real}-wal`);
  if (page.exists(log)) page.readBytes(log, { length: 0 });
  return { file: real };
}

/** In a process of its own, which can be stopped, and whose time zone is UTC. */
function ask(request: SqliteRequest): Promise<SqliteAnswer> {
  const script = fileURLToPath(new URL("./sqltable-child.js", import.meta.url));
  const child = spawn(process.execPath, [script], {
    env: { TZ: "UTC", SystemRoot: process.env.SystemRoot },
    stdio: ["pipe", "pipe", "pipe", "pipe"],
  });
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      printed[name] += text;
    });
  }
  child.stdin.on("error", () => {}).end(JSON.stringify(request));

  let timer: NodeJS.Timeout;
  return new Promise<SqliteAnswer>((resolve, reject) => {
    timer = setTimeout(() => reject(timedOut(request)), request.timeout * 1000);
    child.on("error", reject);
    child.stdout.on("data", () => printed.stdout.endsWith("\n") && resolve(JSON.parse(printed.stdout)));
    child.on("close", () => resolve({ error: explainCrash(printed.stderr), isInScript: false }));
  }).finally(() => {
    clearTimeout(timer);
    child.kill("SIGKILL");
  });
}

const explainCrash = (printed: string): string =>
  `SQLite stopped: ${/^\w*Error: .*/m.exec(printed)?.[0] ?? "it may have run out of memory"}`;

export async function querySqlite(
  path: string | undefined,
  isFromConfig: boolean,
  query: Query,
  page: Page,
): Promise<Rows> {
  const base = isFromConfig ? "" : page.resolvePath(".");
  const script = path !== undefined && isProgram(path) ? await printedScript(path, isFromConfig, page) : null;
  return page.cache([base, path ?? null, isFromConfig, script, { ...query }], async () => {
    const inScript = (cause: string): QueryFault =>
      new QueryFault("bad-connection", `Cannot load "${path}": ${cause}`);
    let source: ReturnType<typeof open>;
    try {
      source =
        path === undefined || script !== null
          ? { script: script ?? undefined }
          : open(path, isFromConfig, page);
    } catch (error) {
      throw error instanceof InputError
        ? new QueryFault(error.report.rule ?? "bad-connection", error.message)
        : error;
    }
    try {
      checkScript(source.script ?? "");
    } catch (error) {
      throw error instanceof QueryFault ? inScript(error.message) : error;
    }
    const answer = await ask({ ...query, ...source });
    if (!("error" in answer)) return answer;
    const cause = source.file ? answer.error.replaceAll(source.file, path ?? "") : answer.error;
    if (answer.isInScript) throw inScript(`${cause}.`);
    throw new QueryFault("query-failed", `The query failed: ${cause}.`, offsetOfCulprit(cause, query.sql));
  });
}
