import { foreignMarkup, type Reading, warn } from "../reading.js";
import type { Source, Span } from "../source.js";
import type { Container } from "./containers.js";
import type { DirectiveMark } from "./findings.js";

export function warnOfUnclosedDirective(
  { name, colons, lines }: DirectiveMark,
  code: { fence: string; start: number } | undefined,
  reading: Reading,
): void {
  const fence = ":".repeat(colons);
  const fix = code
    ? `the code block in it is still open. End that with a line of ${code.fence}, and then this with \`${fence}\``
    : `end it with a line of \`${fence}\`, indented like this one`;
  warn(reading, lines[0]?.start ?? 0, "unclosed-fence", `\`${fence}${name}\` is never closed: ${fix}`);
}

export function warnOfStrayFence(
  line: Span,
  open: readonly Container[],
  cutShort: DirectiveMark | undefined,
  reading: Reading,
): void {
  const { source, context } = reading;
  if (context.state(foreignMarkup).isFound) return;
  const typed = source.slice(line).trim();
  const around = open.findLast((container) => container.kind === "directive")?.mark;
  let fix = "remove it, or write `\\:` for its first colon to keep it as text";
  if (around) {
    const fence = ":".repeat(around.colons);
    fix = `to close \`${fence}${around.name}\`, write \`${fence}\`, indented like the opening fence`;
  } else if (cutShort) {
    const longer = ":".repeat(cutShort.colons + 1);
    fix = `to keep lines of colons in its body, write \`${longer}${cutShort.name}\` and close it with \`${longer}\``;
  }
  warn(reading, line.start, "stray-fence", `This \`${typed}\` closes nothing: ${fix}`);
}

export function holdsFence({ body = [] }: DirectiveMark, source: Source): boolean {
  return body.some((line) => source.slice(line).trimStart().startsWith(":::"));
}
