import { SourceMap, type SourceMapping } from "node:module";
import { isAbsolute, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const OWN_FOLDER = new URL(".", import.meta.url).href;
const FRAME = /^\s+at (async )?(?:.*? \()?(.+?):(\d+):(\d+)\)?$/gm;
const MOST_FRAMES = 5;

export const isOwnScript = (script: string): boolean => script.startsWith(OWN_FOLDER);

/** A point in a file, which has an absolute path. */
export interface Frame {
  file: string;
  line: number;
  column: number;
}

/** The source maps of compiled scripts, by the scripts' names, and the folder that their paths start from. */
export interface Scripts {
  maps: Map<string, string>;
  source: string;
}

function original(
  script: string,
  line: number,
  column: number,
  { maps, source }: Scripts,
): Frame | undefined {
  const map = maps.get(script);
  if (!map) {
    const file = script.startsWith("file:") ? fileURLToPath(script) : script;
    return isAbsolute(file) ? { file, line, column } : undefined;
  }
  const entry: Partial<SourceMapping> = new SourceMap(JSON.parse(map)).findEntry(line - 1, column - 1);
  const { originalSource, originalLine = 0, originalColumn = 0 } = entry;
  if (!originalSource) return undefined;
  return {
    file: resolve(source, decodeURI(originalSource)),
    line: originalLine + 1,
    column: originalColumn + 1,
  };
}

/** The frames of the innermost run of code that is not Shedu's, in an exception or else in its cause. */
export function traceOf(error: unknown, scripts: Scripts): Frame[] {
  if (!(error instanceof Error)) return [];
  const frames: Frame[] = [];
  for (const [, isAwaiting, script = "", line, column] of (error.stack ?? "").matchAll(FRAME)) {
    if (isOwnScript(script) && (frames.length > 0 || isAwaiting)) break;
    const frame = !isOwnScript(script) && original(script, Number(line), Number(column), scripts);
    if (frame) frames.push(frame);
  }
  const ofCause = error.cause === error ? [] : traceOf(error.cause, scripts);
  return (ofCause.length > 0 ? ofCause : frames).slice(0, MOST_FRAMES);
}
