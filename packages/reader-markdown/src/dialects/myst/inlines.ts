import { type Inline, n } from "@shedu/doctree";
import { optionNames } from "@shedu/reading";
import type { InlineRule, TypedInline } from "../../dialect.js";
import type { Reading } from "../../reading.js";
import { identifierOf } from "../../scan/reference-labels.js";
import { matchAt } from "../../source.js";
import { inlineMath } from "../common/maths.js";
import { ownRole } from "./docutils-directives.js";
import type { MystOptions } from "./options.js";

const TITLE_AND_TARGET = /^([^<]+?)\s*<(.*)>$/s;
const SUBSTITUTION = /\{\{((?:(?!\}\}).){1,999})\}\}/sy;
const DOLLARS = /\$((?:[^$\\`]|\\.)+)\$/sy;

function roleNode(typedName: string, { source, text: typed, inner }: TypedInline, reading: Reading): Inline {
  const name = typedName === "sub-ref" ? "substitution" : typedName;
  const place = reading.source.place(inner.start);
  const own = ownRole(name, typed, reading.context);
  if (own) return own;
  const spec = reading.context.role(name);
  if (!spec) {
    reading.context.unknownRole(name, place);
    return { type: "inlineCode", value: source, classes: ["problem"] };
  }
  const whole = typed.replaceAll("\n", " ");
  const [, text = whole, target] = (optionNames(spec)?.includes("to") && TITLE_AND_TARGET.exec(whole)) || [];
  const options = target === undefined ? [] : [{ name: "to", value: target, place }];
  const position = reading.source.position(inner);
  return { type: "role", name, source, text, options, children: [{ type: "text", value: text, position }] };
}

/** `` {name}`text` `` */
export const role: InlineRule = {
  opening: "\\{[\\w:+-]+\\}(?=`)",
  hint: "\\}`",
  find({ text, start, end }) {
    const ticks = matchAt(/`+/y, text, end)?.[0] ?? "";
    const close = text.indexOf(ticks, end + ticks.length);
    if (close < 0) return undefined;
    return {
      end: close + ticks.length,
      inner: { start: end + ticks.length, end: close },
      read: (typed, reading) => roleNode(text.slice(start + 1, end - 1), typed, reading),
    };
  },
};

/** A footnote may be defined anywhere on the page, even within a directive. */
export const footnoteReference: InlineRule = {
  opening: "\\[\\^[^\\s[\\]]+\\](?!\\()",
  find: ({ start, end }) => ({
    end,
    inner: { start: start + 2, end: end - 1 },
    read: ({ text }) => ({ type: "footnoteReference", identifier: identifierOf(text), label: text }),
  }),
};

/** `{{ name }}` */
export const inlineSubstitution: InlineRule = {
  opening: "\\{\\{",
  find({ text, start }) {
    const typed = matchAt(SUBSTITUTION, text, start)?.[0];
    if (!typed) return undefined;
    const end = start + typed.length;
    return {
      end,
      inner: { start: start + 2, end: end - 2 },
      read: ({ source, text: expression }) => ({ ...n.role("substitution", expression.trim()), source }),
    };
  },
};

/** `$x$`. Spaces within the dollars and digits around them are allowed, unless the settings say. */
export const singleDollars = ({
  dmathAllowSpace = true,
  dmathAllowDigits = true,
}: MystOptions): InlineRule => ({
  opening: "\\$",
  find({ text, start }) {
    const [typed, formula = ""] = matchAt(DOLLARS, text, start) ?? [];
    if (!typed || (!dmathAllowSpace && formula !== formula.trim())) return undefined;
    const around = text.charAt(start - 1) + text.charAt(start + typed.length);
    return dmathAllowDigits || !/\d/.test(around) ? inlineMath(start, typed.length, 1) : undefined;
  },
});
