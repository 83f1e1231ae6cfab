import { extname, isAbsolute } from "node:path";
import { InputError, type Page } from "@shedu/engine";
import { runSnippet } from "@shedu/examples";
import { QueryFault } from "../query.js";

export const isProgram = (path: string): boolean => /\.(m?[jt]s|py)$/i.test(path);

/** By file, so that the tables of a page share one run. */
const outputs = (): Map<string, Promise<string | undefined>> => new Map();

function run(file: string, page: Page): Promise<string | undefined> {
  const place = { file, line: 1, column: 1, includedFrom: page.place };
  try {
    return runSnippet({ text: page.readText(file), place, language: extname(file).slice(1) }, page);
  } catch (error) {
    throw error instanceof InputError
      ? new QueryFault(error.report.rule ?? "bad-connection", error.message)
      : error;
  }
}

/** The SQL that a program prints. */
export async function printedScript(path: string, isFromConfig: boolean, page: Page): Promise<string> {
  const file = isAbsolute(path) || isFromConfig ? path : page.resolvePath(path);
  const known = page.state(outputs);
  if (!known.has(file)) known.set(file, run(file, page));
  const script = await known.get(file);
  if (script === undefined)
    throw new QueryFault("bad-connection", `Cannot load "${path}": the program failed.`);
  return script;
}
