import type { Place } from "@shedu/doctree";
import { byCodePoint } from "../files/order.js";

/** A warning or error as it is cached: plain JSON, with paths from the source folder. */
export interface Diagnostic {
  severity: "warning" | "error";
  message: string;
  rule: string;
  place?: Place;
  target?: { kind: string; name: string };
  related?: ReadonlyArray<{ at: Place; message: string }>;
}

const byPlace = ({ place: left }: Diagnostic, { place: right }: Diagnostic): number =>
  byCodePoint(left?.file ?? "", right?.file ?? "") ||
  (left?.line ?? 0) - (right?.line ?? 0) ||
  (left?.column ?? 0) - (right?.column ?? 0);

/**
 * Sorts by place, and says each thing once: text that is included or copied is reported by every page that shows it.
 * Of equal reports, one that tells who included the text is kept.
 */
export function collate(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const { place, rule, message } = diagnostic;
    const key = JSON.stringify([place?.file, place?.line, place?.column, rule, message]);
    const kept = distinct.get(key);
    if (!kept || (place?.includedFrom && !kept.place?.includedFrom)) distinct.set(key, diagnostic);
  }
  return [...distinct.values()].sort(byPlace);
}
