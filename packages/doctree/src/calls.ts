import type { Block, Inline, NodeOf, OptionText, Snippet } from "./nodes.js";
import type { Place } from "./place.js";
import { textOf } from "./walk.js";

/** The arguments of a directive that a plugin calls. */
export interface Call {
  /** A string is plain text. */
  argument?: string | Inline[];
  options?: Record<string, string | number | boolean | ReadonlyArray<string | number> | undefined>;
  /** Text is the raw body, or markup to parse if the directive takes markup. */
  body?: string | Snippet | Block[];
}

/** A place without a file stands for the place of the call. */
const here = (): Place => ({ line: 1, column: 1 });

const optionTexts = (options: Call["options"] = {}): OptionText[] =>
  Object.entries(options).flatMap(([name, value]) =>
    value === undefined ? [] : { name, value: String(value), place: here() },
  );

export function directiveCall(
  name: string,
  { argument, options, body = [] }: Call = {},
): NodeOf<"directive"> {
  const content: Inline[] | undefined =
    typeof argument === "string" ? [{ type: "text", value: argument }] : argument;
  const raw = typeof body === "string" ? { text: body, place: here() } : body;
  const source = [
    `${name} ${textOf(content ?? [])}`,
    Array.isArray(raw) ? raw.map(textOf).join("\n\n") : raw.text,
  ];
  return {
    type: "directive",
    name,
    source: source.join("\n").trim(),
    ...(content?.length && { argument: { text: textOf(content), place: here() }, argumentContent: content }),
    options: optionTexts(options),
    ...(Array.isArray(raw) ? { children: raw } : { body: raw, children: [] }),
  };
}

export function roleCall(name: string, text: string, options?: Call["options"]): NodeOf<"role"> {
  return {
    type: "role",
    name,
    source: text,
    text,
    options: optionTexts(options),
    children: [{ type: "text", value: text }],
  };
}
