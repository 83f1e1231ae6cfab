import { escapeXml } from "@shedu/writing";
// The library keeps objects for every run and property until the end, some 5 kB for each cell of a table.
import type { IContext, XmlComponent } from "docx";

/** An element as the library prepares it: by its name, its attributes under `_attr`, text, or a list of those. */
type Prepared = string | number | boolean | null | undefined | Prepared[] | { [name: string]: Prepared };

function attributesOf(content: Prepared): Array<[string, Prepared]> {
  return [content].flat().flatMap((part) => {
    const attributes = typeof part === "object" && part && "_attr" in part ? part._attr : undefined;
    return Object.entries(attributes ?? {}).filter(([, value]) => value !== undefined);
  });
}

function serialize(content: Prepared): string {
  if (Array.isArray(content)) return content.map(serialize).join("");
  if (typeof content !== "object" || !content) return escapeXml(String(content ?? ""));
  const elements = Object.entries(content).map(([name, inner]) => {
    if (name === "_attr") return "";
    const attributes = attributesOf(inner).map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`);
    const body = serialize(inner);
    return `<${name}${attributes.join("")}${body ? `>${body}</${name}>` : "/>"}`;
  });
  return elements.join("");
}

/** The XML of a block or row, or nothing if it has a picture, which only the whole document can number. */
export function xmlOf(component: XmlComponent): string | undefined {
  let hasPicture = false;
  const addImage = (): void => {
    hasPicture = true;
  };
  // These two are all that the library asks of a document here. `Numberings` does the second's work.
  const file = { Media: { addImage }, Numbering: { createConcreteNumberingInstance: (): void => {} } };
  const context = { file, stack: [] } as unknown as IContext;
  const prepared = component.prepForXml(context) as Prepared;
  return hasPicture ? undefined : serialize(prepared);
}
