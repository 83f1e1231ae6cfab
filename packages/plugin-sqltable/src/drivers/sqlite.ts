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
  /** A SQLite URI. */
  database: string;
  /** Statements that fill a database in memory. */
  script?: string;
}

export type SqliteAnswer = Rows | { error: string; isInScript: boolean };

const HEADER = "SQLite format 3\0";
/** The header's byte that is 2 for a database with a write-ahead log. */
const WRITE_VERSION = 18;

/** Reads the database's files through the page, which makes them its inputs, and says how to open them. */
function open(path: string, isFromConfig: boolean, page: Page): Pick<SqliteRequest, "database" | "script"> {
  const name = isAbsolute(path) || isFromConfig ? path : page.resolvePath(path);
  const absolute = page.absolutePath(name);
  // Unlike a page, the config may name a file anywhere.
  const file = isFromConfig ? pathToFileURL(absolute) : name;
  if (/\.sql$/i.test(path)) return { database: ":memory:", script: page.readText(file) };

  const bytes = page.readBytes(file);
  if (bytes.length > 0 && Buffer.from(bytes.subarray(0, HEADER.length)).toString("latin1") !== HEADER)
    throw new QueryFault("bad-connection", `"${path}" is not a SQLite database.`);
  const log = pathToFileURL(`${realpathSync(absolute)}-wal`);
  const hasLog = page.exists(log) && page.readBytes(log).length > 0;
  // Otherwise even a reader leaves an empty log and its index beside the file.
  const isWhole = bytes[WRITE_VERSION] === 2 && !hasLog;
  return { database: `${pathToFileURL(absolute)}?mode=ro${isWhole ? "&immutable=1" : ""}` };
}

/** In a process of its own, because nothing else can stop a query in native code. */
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

function explainCrash(printed: string): string {
  if (/Utf8Error/.test(printed)) return "some of its text is not UTF-8. Select it with CAST(… AS BLOB)";
  return `SQLite stopped: ${/^\w*Error: .*/m.exec(printed)?.[0] ?? "it may have run out of memory"}`;
}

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
          ? { database: ":memory:", script: script ?? undefined }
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
    const cause = answer.error.replaceAll(source.database, path ?? "");
    if (answer.isInScript) throw inScript(`${cause}.`);
    throw new QueryFault("query-failed", `The query failed: ${cause}.`, offsetOfCulprit(cause, query.sql));
  });
}
