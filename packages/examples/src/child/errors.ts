import { fileURLToPath } from "node:url";
import { inspect, types } from "node:util";
import type { Thrown } from "../protocol.js";

const OWN_FOLDER = new URL(".", import.meta.url).href;

/** Leaves Node's and Shedu's frames out of every stack, since a stack may be printed and theirs vary. */
export function trimStacks(onFile?: (path: string) => void): void {
  const isAuthors = (frame: NodeJS.CallSite): boolean => {
    const file = frame.getFileName();
    return Boolean(file) && !file?.startsWith("node:") && !file?.startsWith(OWN_FOLDER);
  };
  Error.stackTraceLimit = 100;
  Error.prepareStackTrace = (error, frames): string => {
    const shown = frames.filter(isAuthors);
    for (const url of new Set(shown.map((frame) => frame.getFileName())))
      if (url?.startsWith("file:")) onFile?.(fileURLToPath(url));
    return [Error.prototype.toString.call(error), ...shown].join("\n    at ");
  };
}

const isError = (value: unknown): value is Error => value instanceof Error || types.isNativeError(value);

function summaryOf(value: unknown): string {
  if (!isError(value)) return `Uncaught ${inspect(value)}`;
  const name = value.name === "Error" ? value.constructor.name : value.name;
  return value.message ? `${name}: ${value.message}` : name;
}

export function describe(thrown: unknown): Thrown {
  const chain = [thrown];
  for (let last = thrown; isError(last) && last.cause !== undefined && !chain.includes(last.cause); ) {
    last = last.cause;
    chain.push(last);
  }
  const summary = chain.map(summaryOf).join("\nCaused by: ");
  return { summary, detail: summary, stack: isError(thrown) ? String(thrown.stack) : "" };
}

/** Prints warnings without Node's process id, which would differ on each build. */
export function printWarnings(muted: readonly string[]): void {
  process.removeAllListeners("warning");
  process.on("warning", ({ name, message, code = "" }: NodeJS.ErrnoException) => {
    // This one is about how Node guessed a module's type, not about what the example does.
    if (code === "MODULE_TYPELESS_PACKAGE_JSON" || muted.includes(name) || muted.includes(code)) return;
    console.error(`${name}: ${message}`);
  });
}
