import { type Block, type NodeOf, n } from "@shedu/doctree";
import type { BlockRule } from "../../dialect.js";
import { parseBlocks } from "../../parse-blocks.js";
import type { Reading } from "../../reading.js";
import type { Line } from "../../source.js";
import { type Element, elementAt } from "./elements.js";
import { blocksWithin, linesWithin } from "./indents.js";
import { warnOnce } from "./left-out.js";
import { blockUntil, endsLine } from "./rules.js";

/** `<Name`, but not HTML in capitals. */
const COMPONENT = /<[A-Z]\w*[a-z]/y;

/** The names of a directive or role that takes a component's place. `FileTree` may also be called `file-tree`. */
export const namesFor = (component: string): string[] => [
  component,
  component.replace(/(?<=[a-z\d])[A-Z]/g, "-$&").toLowerCase(),
];

export const directiveFor = (component: string, { context }: Reading): string | undefined =>
  namesFor(component).find((name) => context.directive(name));

export function warnOfComponent(
  name: string,
  offset: number,
  { source, context }: Reading,
  kind = "directive",
): void {
  const message = `Shedu does not know <${name}>, and shows what it holds. A ${kind} "${name}" would take its place.`;
  warnOnce(message, { rule: "unknown-component", at: source.place(offset) }, context);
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
    if (!element || !endsLine(element.end, source)) return undefined;
    return blockUntil(element.end, line, (lines, reading) => {
      const name = directiveFor(element.name, reading);
      if (name === undefined) {
        warnOfComponent(element.name, element.start, reading);
        return standIn(element, blocksWithin(lines, element.inner, reading), reading);
      }
      return [callOf(name, element, lines, reading)];
    });
  },
});
