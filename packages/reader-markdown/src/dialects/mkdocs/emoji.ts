import { type Inline, n } from "@shedu/doctree";
import { nameToEmoji } from "gemoji";
import type { InlineRule } from "../../dialect.js";
import { patternRule } from "../common/rules.js";
import { entryOf } from "../common/values.js";

/** Material's sets of icons, with the role that draws each. */
const ICON_SETS: ReadonlyArray<[pattern: RegExp, role: string]> = [
  [/^octicons-(.+?)(?:-\d\d)?$/, "octicon"],
  [/^material-(.+?)(?:-outline)?$/, "material-regular"],
  [/^(?:fontawesome-brands|simple)-(.+)$/, "fab"],
  [/^fontawesome-(?:solid|regular)-(.+)$/, "fas"],
];

function pictureOf(name: string): Inline | undefined {
  const country = /^flag_([a-z]{2})$/.exec(name)?.[1];
  const flag = country?.replace(/./g, (letter) => String.fromCodePoint(0x1f1e6 + letter.charCodeAt(0) - 97));
  const sign = entryOf(nameToEmoji, name) ?? flag;
  if (sign) return n.span({ classes: ["emoji"] }, sign);
  const [pattern, role] = ICON_SETS.find(([set]) => set.test(name)) ?? [];
  if (!pattern || !role) return undefined;
  // Its text is no part of a title or an anchor.
  return {
    ...n.role(role, name.replace(pattern, "$1"), { check: role !== "octicon" || undefined }),
    children: [],
  };
}

/** `:smile:` and `:material-check:` */
export const emoji: InlineRule = patternRule(":(?=[\\w+-]+:)", /:([\w+-]+):/y, ([, name = ""]) =>
  pictureOf(name),
);
