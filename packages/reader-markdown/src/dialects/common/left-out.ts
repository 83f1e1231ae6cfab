import type { Place } from "@shedu/doctree";
import type { Parsing, Report } from "@shedu/engine";

const given = (): Set<string> => new Set();

/** A page gets such a message once, since one change mends every use. */
export function warnOnce(message: string, report: Report, context: Parsing): void {
  if (!context.state(given).has(message)) context.warn(message, report);
  context.state(given).add(message);
}

/** `owner` is the component that has it. */
export function warnOfAttribute(name: string, at: Place, context: Parsing, owner?: string): void {
  const message = `The attribute "${name}"${owner ? ` of <${owner}>` : ""} is left out.`;
  warnOnce(message, { rule: "left-out", at, target: { kind: "attribute", name } }, context);
}
