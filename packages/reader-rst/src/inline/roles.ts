import { type Inline, n, type OptionText } from "@shedu/doctree";
import { optionNames } from "@shedu/reading";
import { keepEscapes, undoEscapes } from "./characters.js";
import type { Spot } from "./references.js";

function roleText(name: string, content: string): string {
  if (name === "math") return keepEscapes(content);
  return undoEscapes(name === "file" || name === "samp" ? content.replace(/\0(?=[{}])/g, "\\") : content);
}

/** Splits `title <target>`. After an escaped `<` the whole text is the target, which the engine must not split. */
function splitTarget(content: string): [text: string, target?: string] {
  if (!content.endsWith(">")) return [content];
  const opening = content.slice(1).search(/(?<!\0)</) + 1;
  if (opening > 0 && !content.startsWith("\0<"))
    return [content.slice(0, opening).trimEnd(), content.slice(opening + 1, -1)];
  return /\s\0</.test(content) ? [content, content] : [content];
}

/** Interpreted text, with the role that was typed or else the default one. */
export function readRole(typed: string, content: string, source: string, { parser, position }: Spot): Inline {
  const given = (typed || parser.defaultRole || "title-reference").toLowerCase();
  const custom = parser.record.roles.get(given);
  const name = custom ? custom.base : given;
  if (custom && name === "raw") {
    const children = custom.formats.map((format) => n.raw(format, keepEscapes(content)));
    return children.length === 1 && children[0]
      ? { ...children[0], position }
      : { type: "span", children, position };
  }
  if (name === undefined) return { ...n.span({ classes: custom?.classes }, undoEscapes(content)), position };

  const place = position.start;
  const role = parser.context.role(name);
  if (!role) {
    parser.unknownRoles.push({ name, at: place });
    return { type: "inlineCode", value: source, classes: ["problem"], position };
  }
  const [shown, target] =
    content.endsWith(">") && optionNames(role)?.includes("to") ? splitTarget(content) : [content];
  const options: OptionText[] = [];
  if (target !== undefined) options.push({ name: "to", value: undoEscapes(target), place });
  if (custom) options.push({ name: "class", value: custom.classes.join(" "), place });
  const text = roleText(name, shown);
  return { type: "role", name, source, text, options, children: [{ type: "text", value: text }], position };
}
