import { n, type OptionText } from "@shedu/doctree";
import type { BlockRule, InlineRule } from "../../dialect.js";
import type { Reading } from "../../reading.js";
import { parseFragment } from "../../restore/inlines.js";
import { scanOptions } from "../../scan/options.js";
import { applyAttributes, type Pending } from "../common/attributes.js";

const COMMENT = /("[^"]*")|%[^%}]*%?/g;
const BRACES = /^\{(?:"[^"]*"|[^{}"])*\}/;
const LONGEST = 2000;

/** `{#label .class key=value}`. Braces with a bare word in them, as in `{name}`, are text. */
function attributesAt(
  text: string,
  brace: number,
  base: number,
  reading: Reading,
): { attributes: OptionText[]; end: number } | undefined {
  const [typed = ""] = BRACES.exec(text.slice(brace, brace + LONGEST)) ?? [];
  const plain = typed.replace(COMMENT, (found, quoted?: string) => quoted ?? " ".repeat(found.length));
  const words =
    plain
      .replace(/"[^"]*"/g, "x")
      .slice(1, -1)
      .match(/\S+/g) ?? [];
  if (typed.length <= 2 || !words.every((word) => /^[#.].|.=./.test(word))) return undefined;
  const { options, broken } = scanOptions(plain, 0, base + brace, reading);
  const attributes = options.map((option) => (option.name === "id" ? { ...option, name: "name" } : option));
  return broken ? undefined : { attributes, end: brace + typed.length };
}

export const blockAttributes: BlockRule = {
  starts: "{",
  open(line, reading) {
    const text = reading.source.slice(line).trimEnd();
    const found = line.isInParagraph ? undefined : attributesAt(text, 0, line.start, reading);
    if (found?.end !== text.length) return undefined;
    const { attributes } = found;
    return {
      read(_, within): Pending[] {
        const credit = attributes.find(({ name }) => name === "attribution");
        const offset = credit ? text.lastIndexOf(credit.value) : -1;
        if (!credit || offset < 0) return [{ type: "target", attributes }];
        const start = line.start + offset;
        const words = parseFragment([{ start, end: start + credit.value.length }], within);
        const children = [{ ...n.paragraph(["— ", ...words]), classes: ["attribution"] }];
        return [{ type: "target", attributes: attributes.filter((other) => other !== credit), children }];
      },
    };
  },
};

export const inlineAttributes: InlineRule = {
  opening: "(?<=[)\\]`>}])\\{",
  find({ text, start, base }, reading) {
    const found = attributesAt(text, start, base, reading);
    if (!found) return undefined;
    const { attributes, end } = found;
    return {
      end,
      inner: { start, end },
      read: ({ source }): Pending => ({ type: "target", attributes, typed: source }),
    };
  },
};

/** `[text]{.class}` */
export const span: InlineRule = {
  opening: "(?<![!\\]])\\[",
  hint: "\\]\\{",
  find({ text, start, base, closingBracket }, reading) {
    const close = closingBracket(start);
    const found =
      close !== undefined && text[close + 1] === "{" && attributesAt(text, close + 1, base, reading);
    if (!found) return undefined;
    return {
      end: found.end,
      inner: { start: start + 1, end: close },
      read: ({ lines }, within) =>
        applyAttributes({ type: "span", children: parseFragment(lines, within) }, found.attributes, within),
    };
  },
};
