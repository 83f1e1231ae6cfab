import { isBuiltin } from "node:module";
import type { Thrown } from "../protocol.js";

const IMPORT = /(?:\bfrom|^\s*import)\s*["']([^"']+)["']/;

/** No frame is in the example when it throws what is no error, or when an import fails before its first line. */
export function guessLine(code: string, { summary, stack }: Thrown): number | undefined {
  const lines = code.split("\n").map((text, index) => ({ text, line: index + 1 }));
  if (summary.startsWith("Uncaught ")) {
    const throws = lines.filter(({ text }) => /\bthrow\b|\breject\(/.test(text));
    return throws.length === 1 ? throws[0]?.line : undefined;
  }
  return lines.find(({ text }) => {
    const specifier = IMPORT.exec(text)?.[1];
    if (!specifier || isBuiltin(specifier)) return false;
    const stem = specifier.replace(/^[./]+\//, "/").replace(/\.\w+$/, "");
    return `${summary}\n${stack}`.includes(stem);
  })?.line;
}
