import { n } from "@shedu/doctree";
import { nameToEmoji } from "gemoji";
import type { InlineRule } from "../../dialect.js";

/** `:tada:` */
export const emoji: InlineRule = {
  opening: ":(?=[\\w+-]+:)",
  find({ text, start }) {
    const end = text.indexOf(":", start + 1) + 1;
    const name = text.slice(start + 1, end - 1);
    const sign = Object.hasOwn(nameToEmoji, name) && nameToEmoji[name];
    return sign ? { end, inner: { start, end }, read: () => n.text(sign) } : undefined;
  },
};
