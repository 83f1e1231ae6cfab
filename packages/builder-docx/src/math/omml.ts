import { escapeXml } from "@shedu/writing";

// Office Math Markup, the form in which Word keeps equations.

type Properties = Record<string, string | false | undefined>;

export const tag = (name: string, content: string): string => `<m:${name}>${content}</m:${name}>`;

export const properties = (values: Properties): string =>
  Object.entries(values)
    .map(([name, value]) => (typeof value === "string" ? `<m:${name} m:val="${escapeXml(value)}"/>` : ""))
    .join("");

export function run(text: string, values: Properties = {}): string {
  const look = properties(values);
  return tag("r", `${look && tag("rPr", look)}<m:t xml:space="preserve">${escapeXml(text)}</m:t>`);
}

export const upright = (text: string): string => run(text, { nor: "1" });

/** An empty argument would show as a dotted box. */
export const argument = (name: string, content: string): string => tag(name, content || run("\u200B"));

/** A construct, such as a fraction, with its properties and then its arguments in order. */
export function construct(name: string, values: Properties, parts: Record<string, string>): string {
  const look = properties(values);
  const content = Object.entries(parts).map(([part, value]) => argument(part, value));
  return tag(name, (look && tag(`${name}Pr`, look)) + content.join(""));
}
