// Directives and roles as mdast-util-directive has them.
import type { Block, Inline, OptionText } from "@shedu/doctree";
import type {} from "mdast-util-directive";
import { html } from "./state.js";

export type Options = Record<string, string | number | false | null | undefined>;

/** The options in which the end of a line means no more than a space. */
const WRAPPED = /^(?:alt|caption|platform|synopsis|(?:sub)?title|to|.*members)$/;

/** Classes add up. Of any other option that is given twice, the last counts. */
export function optionsOf(typed: readonly OptionText[]): Options {
  const options: Options = {};
  for (const { name, value } of typed) {
    const text = WRAPPED.test(name) ? value.replace(/\s*\n\s*/g, " ") : value;
    options[name] = name === "class" && options.class ? `${options.class} ${text}` : text;
  }
  return options;
}

function attributesOf(options: Options): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || value === null || value === false || (name === "class" && !value)) continue;
    const text = String(value).replace(/&(?=#?\w+;)/g, "&amp;");
    // The library writes `id` as `#label`.
    attributes[name === "name" && /^[\w:-]+$/.test(text) ? "id" : name] = text;
  }
  return attributes;
}

/** Brackets need no escapes while they pair up. */
function escapeBrackets(text: string): string {
  let depth = 0;
  for (const [sign] of text.matchAll(/\\.|[[\]]/gs)) {
    if (sign === "[") depth++;
    else if (sign === "]" && --depth < 0) break;
  }
  return depth === 0 ? text : text.replace(/[[\]]/g, "\\$&");
}

const nameOf = (name: string): string => name.replaceAll(":", "-");

/** A string is text that the role gets as it is. */
export function roleNode(name: string, content: string | Inline[], options: Options = {}): Inline {
  // A last backslash would escape the closing bracket.
  const children =
    typeof content === "string"
      ? [html(escapeBrackets(content).replace(/(?<!\\)(?:\\\\)*\\$/, "$& "))]
      : content;
  return { type: "textDirective", name: nameOf(name), attributes: attributesOf(options), children };
}

const plainArgument = (text: string): Inline =>
  html(
    escapeBrackets(text.replace(/\\(?=[!-/:-@[-`{-~]|$|\n)|&(?=#10;)/g, "\\$&")).replace(/\n\s*/g, "&#10;"),
  );

export function directiveNode(
  name: string,
  {
    argument = [],
    options = {},
    body = [],
  }: { argument?: string | Inline[]; options?: Options; body?: Block[] },
): Block {
  const shared = { name: nameOf(name), attributes: attributesOf(options) };
  const label = typeof argument !== "string" ? argument : argument ? [plainArgument(argument)] : [];
  if (body.length === 0) return { type: "leafDirective", ...shared, children: label };
  const opening: Block[] =
    label.length > 0 ? [{ type: "paragraph", data: { directiveLabel: true }, children: label }] : [];
  return { type: "containerDirective", ...shared, children: [...opening, ...body] };
}
