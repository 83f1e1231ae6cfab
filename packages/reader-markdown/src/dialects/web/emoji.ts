import { n } from "@shedu/doctree";
import { nameToEmoji } from "gemoji";
import type { InlineRule } from "../../dialect.js";
import { patternRule } from "../common/rules.js";
import { entryOf } from "../common/values.js";

/** `:tada:`. */
export const emoji: InlineRule = patternRule(":(?=[\\w+-]+:)", /:([\w+-]+):/y, ([, name = ""]) => {
  const sign = entryOf(nameToEmoji, name);
  return sign ? n.text(sign) : undefined;
});
