import { type Block, type NodeOf, n } from "@shedu/doctree";
import type { BlockRule } from "../../dialect.js";
import { parseBlocks } from "../../parse-blocks.js";
import { type Reading, warn } from "../../reading.js";
import type { Line } from "../../source.js";
import { blockOf, type Element, elementAt, linesWithin } from "./elements.js";

/** `<Name`, but not HTML in capitals. */
const COMPONENT = /<[A-Z]\w*[a-z]/y;

const reportedNames = (): Set<string> => new Set();

/** The directive that takes a component's place. `FileTree` may also be called `file-tree`. */
export const directiveFor = (component: string, { context }: Reading): string | undefined =>
  [component, component.replace(/(?<=[a-z\d])[A-Z]/g, "-$&").toLowerCase()].find((name) =>
    context.directive(name),
  );

/** A page gets one warning for each name, since one directive mends every use. */
export function warnOfComponent(name: string, offset: number, reading: Reading, kind = "directive"): void {
  const reported = reading.context.state(reportedNames);
  if (reported.has(name)) return;
  reported.add(name);
  const message = `Shedu does not know <${name}>, and shows what it holds. A ${kind} "${name}" would take its place.`;
  warn(reading, offset, "unknown-component", message);
}

/** A component as a directive, whose options are its attributes. */
export function callOf(name: string, element: Element, lines: Line[], reading: Reading): NodeOf<"directive"> {
  const { source, context } = reading;
  const inner = linesWithin(lines, element.inner, source);
  const call: NodeOf<"directive"> = {
    ...n.directive(name),
    source: source.join(lines),
    options: element.attributes.map(({ name, value, place }) => ({ name, value, place })),
  };
  if (context.directive(name)?.body !== "raw") return { ...call, children: parseBlocks(inner, reading) };
  return { ...call, body: { text: source.join(inner), place: source.place(element.inner.start) } };
}

/** `<Name key="value">` and its closing tag, around blocks. `standIn` shows one that is no directive. */
export const components = (
  standIn: (element: Element, children: Block[], reading: Reading) => Block[] = (_, children) => children,
): BlockRule => ({
  starts: "<",
  open(line, outer) {
    const { source } = outer;
    const element = line.cursor.match(COMPONENT) && elementAt(line.start, outer);
    if (!element || source.slice({ start: element.end, end: source.lineEnd(element.end) }).trim())
      return undefined;
    return blockOf(element, line, (lines, reading) => {
      const name = directiveFor(element.name, reading);
      if (name === undefined) {
        warnOfComponent(element.name, element.start, reading);
        return standIn(element, parseBlocks(linesWithin(lines, element.inner, source), reading), reading);
      }
      return [callOf(name, element, lines, reading)];
    });
  },
});
