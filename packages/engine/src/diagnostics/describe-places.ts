import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "../files/decode.js";
import { statOf } from "../files/fingerprints.js";
import type { Registry } from "../registry.js";
import type { Diagnostic } from "./diagnostic.js";

/** Adds to each message what the reader of its file calls its line. */
export function describePlaces(diagnostics: Diagnostic[], registry: Registry, source: string): Diagnostic[] {
  return diagnostics.map((diagnostic) => {
    const { file = "", line = 1 } = diagnostic.place ?? {};
    const reader = registry.readers.get(registry.syntaxOf(file) ?? "")?.value;
    if (!reader?.describeLine || !statOf(join(source, file))?.isFile()) return diagnostic;
    const place = reader.describeLine(decode(readFileSync(join(source, file))).text, line);
    return place ? { ...diagnostic, message: `In ${place}: ${diagnostic.message}` } : diagnostic;
  });
}
