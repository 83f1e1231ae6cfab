import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "../files/decode.js";
import { statOf } from "../files/fingerprints.js";
import type { Registry } from "../registry.js";
import type { Diagnostic } from "./diagnostic.js";

/** Adds to each message what the reader of its file calls its line. */
export function describePlaces(diagnostics: Diagnostic[], registry: Registry, source: string): Diagnostic[] {
  const describerOf = (file: string) => {
    const reader = registry.readers.get(registry.syntaxOf(file) ?? "")?.value;
    if (!reader?.describeLines || !statOf(join(source, file))?.isFile()) return undefined;
    return reader.describeLines(decode(readFileSync(join(source, file))).text);
  };
  const files = new Set(diagnostics.map(({ place }) => place?.file ?? ""));
  const describers = new Map([...files].map((file) => [file, describerOf(file)]));
  return diagnostics.map((diagnostic) => {
    const { file = "", line = 1 } = diagnostic.place ?? {};
    const place = describers.get(file)?.(line);
    return place ? { ...diagnostic, message: `In ${place}: ${diagnostic.message}` } : diagnostic;
  });
}
