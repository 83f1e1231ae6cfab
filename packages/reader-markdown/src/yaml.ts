import { isMap, parseDocument } from "yaml";
import type { Values } from "./front-matter.js";

/** Reads a table as plain JSON, or reports why it cannot. `what` is its name in messages. */
export function readYaml(
  text: string,
  what: string,
  report: (offset: number, message: string) => void,
): Values | undefined {
  const fail = (offset: number, cause: string): undefined => {
    report(Math.min(offset, text.length - 1), `Cannot read ${what}: ${cause}`);
  };
  const document = parseDocument(text, {
    prettyErrors: false,
    merge: true,
    // This check takes quadratic time.
    uniqueKeys: text.length < 50_000,
    resolveKnownTags: false,
    logLevel: "error",
  });
  const [error] = document.errors;
  if (error)
    return fail(
      error.pos[0],
      error.code === "RESOURCE_EXHAUSTION" ? "it is nested too deeply" : error.message,
    );
  if (document.contents === null) return {};
  if (!isMap(document.contents)) return fail(0, "it must be made of `key: value` lines");
  for (const { pos, message } of document.warnings) report(pos[0], `In ${what}: ${message}`);
  try {
    return JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: 100 })));
  } catch (cause) {
    if (cause instanceof TypeError) return fail(0, "an alias refers to the value that holds it");
    return fail(0, cause instanceof Error ? cause.message : String(cause));
  }
}
