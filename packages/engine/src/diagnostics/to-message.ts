import { resolve } from "node:path";
import type { Place } from "@shedu/doctree";
import { VFileMessage } from "vfile-message";
import type { Diagnostic } from "./diagnostic.js";

/** A warning, or an error if it is `fatal`. Its `file` is an absolute path, and its `ruleId` names the kind of fault. */
export interface Message extends VFileMessage {
  /** Other places that explain it, such as the directives that included the file. */
  related: Array<{ file: string; line: number; column: number; message: string }>;
}

function includers(place: Place | undefined): Array<{ at: Place; message: string }> {
  const at = place?.includedFrom;
  return at ? [{ at, message: "included from here" }, ...includers(at)] : [];
}

/** A name that was wrapped in the source is quoted on one line, since a message's first line is its summary. */
function unwrapped(message: string): string {
  let isPast = false;
  return message.replace(/"[^"]{0,300}"|\n/g, (part) => {
    isPast ||= part === "\n";
    return isPast ? part : part.replace(/\s*\n\s*/g, " ");
  });
}

export function toMessage(
  { severity, message, rule, place, related = [] }: Diagnostic,
  source: string,
): Message {
  const point = place && { line: place.line, column: place.column };
  return Object.assign(
    new VFileMessage(unwrapped(message), { place: point, ruleId: rule, source: "shedu" }),
    {
      fatal: severity === "error",
      file: place?.file === undefined ? undefined : resolve(source, place.file),
      related: [...includers(place), ...related].map(({ at, message }) => ({
        file: resolve(source, at.file ?? "."),
        line: at.line,
        column: at.column,
        message,
      })),
    },
  );
}
