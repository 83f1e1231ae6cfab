import type { BlockRule, Dialect, InlineRule, Rules } from "../dialect.js";
import { tagPattern } from "./html.js";
import { ENDS_ADDRESS } from "./seams.js";

/** A dialect, made ready for scanning. */
export interface Grammar {
  dialect: Dialect;
  /** By the first character of a line. */
  blocks: ReadonlyMap<string | undefined, BlockRule[]>;
  inlines: InlineRule[];
  /** Matches any text in which an inline rule might. */
  candidate: RegExp;
  /** It has a group for each inline rule, then one for backticks and one for the start of a comment. */
  token: RegExp;
}

const SKIPPED = [
  "\\\\[^]",
  tagPattern("\\s"),
  "<[A-Za-z][\\w+.-]+:[^\\s<>]*>",
  "\\]\\([^\\s()]*(?:\\([^\\s()]*\\)[^\\s()]*)*\\)",
];
const BARE_LINK = `\\b(?:https?://|www\\.)[^\\s<\\]\`${ENDS_ADDRESS}]*`;

/** The rules of `others` are tried after the dialect's own. */
export function grammarOf(dialect: Dialect, others: Rules[]): Grammar {
  const all = [dialect, ...others];
  const blocks = new Map<string, BlockRule[]>();
  for (const rule of all.flatMap((rules) => rules.blocks))
    for (const character of rule.starts) blocks.set(character, [...(blocks.get(character) ?? []), rule]);
  const inlines = all.flatMap((rules) => rules.inlines);
  const tokens = [
    ...inlines.map(({ opening }) => `(${opening})`),
    ...SKIPPED,
    ...(dialect.hasBareLinks ? [BARE_LINK] : []),
    "(`+)|(<!--)",
  ];
  return {
    dialect,
    blocks,
    inlines,
    candidate: new RegExp(inlines.map(({ opening, hint = opening }) => hint).join("|") || "(?!)", "u"),
    token: new RegExp(tokens.join("|"), "gu"),
  };
}
