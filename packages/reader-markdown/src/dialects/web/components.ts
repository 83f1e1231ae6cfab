import { type Block, type Inline, type Json, n } from "@shedu/doctree";
import { parseBlocks } from "../../parse-blocks.js";
import type { Reading } from "../../reading.js";
import { parseFragment } from "../../restore/inlines.js";
import { clip } from "../../scan/inlines.js";
import type { Line } from "../../source.js";
import { callOf, directiveFor, namesFor, warnOfComponent } from "../common/components.js";
import type { Element } from "../common/elements.js";
import { blocksWithin, linesWithin } from "../common/indents.js";
import { warnOfAttribute } from "../common/left-out.js";
import { entryOf } from "../common/values.js";
import type { Framework, Use } from "./framework.js";
import { propertiesOf, propertyOf } from "./properties.js";
import { declaredIn } from "./scripts.js";

/** Shows one of the tool's own components, and warns of the attributes that it has not asked for. */
function shown<Child, Made>(
  component: (use: Use<Child>) => Made,
  element: Element,
  lines: Line[],
  parse: (lines: Line[], reading: Reading) => Child[],
  reading: Reading,
): Made {
  const inner = linesWithin(lines, element.inner, reading.source);
  const unused = new Map(element.attributes.map((attribute) => [propertyOf(attribute), attribute]));
  const take = (_: object, name: string): Json | undefined => {
    const attributes = element.attributes.filter((attribute) => propertyOf(attribute) === name);
    unused.delete(name);
    return entryOf(propertiesOf({ attributes }, reading), name);
  };
  const made = component({
    properties: new Proxy({}, { get: take }),
    children: () => parse(inner, reading),
    text: reading.source.join(inner),
    reading,
    offset: element.start,
  });
  for (const [name, { place }] of unused)
    if (name) warnOfAttribute(name, place, reading.context, element.name);
  return made;
}

/** The element with its expressions worked out, for a directive or role, whose options are text. */
function withValues(element: Element, reading: Reading): Element {
  const attributes = element.attributes.flatMap((attribute) =>
    Object.entries(propertiesOf({ attributes: [attribute] }, reading)).map(([name, value]) => ({
      ...attribute,
      name,
      value: typeof value === "string" ? value : JSON.stringify(value),
    })),
  );
  return { ...element, attributes };
}

/** A site's own `<Figure>` or `<Grid>` has only its name in common with the directive. */
function fittingDirective({ name, attributes }: Element, reading: Reading): string | undefined {
  const found = directiveFor(name, reading);
  if (!found || /.[A-Z]/.test(name)) return found;
  const options = reading.context.directive(found)?.options ?? {};
  return attributes.every((attribute) => attribute.name.replace(/^:/, "") in options) ? found : undefined;
}

export function inlineComponent(element: Element, lines: Line[], tool: Framework, reading: Reading): Inline {
  const { source, context } = reading;
  const { name, inner, start } = element;
  const known = entryOf(tool.inlines, name);
  if (known) return shown(known, element, lines, parseFragment, reading);
  const within = clip(lines, inner);
  const children = parseFragment(within, reading);
  const role = namesFor(name).find((one) => context.role(one));
  if (role === undefined) {
    warnOfComponent(name, start, reading, "role");
    return n.span({}, children);
  }
  const options = withValues(element, reading).attributes.map(({ name, value, place }) => ({
    name,
    value,
    place,
  }));
  return { ...n.role(role, source.join(within)), source: source.join(lines), options, children };
}

/** The tool's own component, a page that was imported, or the directive of that name. Else what it holds. */
export function blockComponent(element: Element, lines: Line[], tool: Framework, reading: Reading): Block[] {
  const { context } = reading;
  const { name, inner, start } = element;
  const module = declaredIn(reading).imports.get(name);
  if (module && /\.mdx?$/.test(module))
    return [
      n.directive("include", { argument: tool.place(module, reading), options: { syntax: "markdown" } }),
    ];
  const known = entryOf(tool.blocks, name);
  if (known) return shown(known, element, lines, parseBlocks, reading);
  if (entryOf(tool.inlines, name) || (context.role(name) && !context.directive(name)))
    return [n.paragraph(inlineComponent(element, lines, tool, reading))];
  const directive = fittingDirective(element, reading);
  if (directive) return [callOf(directive, withValues(element, reading), lines, reading)];
  warnOfComponent(name, start, reading);
  return blocksWithin(lines, inner, reading);
}
