import { type Inline, n } from "@shedu/doctree";
import type { InlineRule } from "../../dialect.js";
import { parseFragment } from "../../restore/inlines.js";
import { matchAt } from "../../source.js";
import { unclosed } from "../common/limits.js";
import { patternRule } from "../common/rules.js";

const KEYS = /\+\+((?:[\w-]+|"[^"\n]+")(?:\+(?:[\w-]+|"[^"\n]+"))*)\+\+/y;
const KEY_NAMES = new Map(
  Object.entries({
    ...{ control: "Ctrl", command: "Cmd", escape: "Esc", delete: "Del", insert: "Ins", windows: "Win" },
    ...{ "arrow-up": "Up", "arrow-down": "Down", "arrow-left": "Left", "arrow-right": "Right" },
    ...{ plus: "+", minus: "-", equal: "=", comma: ",", period: ".", slash: "/", backslash: "\\" },
    ...{ question: "?", semicolon: ";", colon: ":", grave: "`", "bracket-left": "[", "bracket-right": "]" },
  }),
);

const keyName = (typed: string): string =>
  typed.startsWith('"')
    ? typed.slice(1, -1)
    : (KEY_NAMES.get(typed.toLowerCase()) ??
      typed.replaceAll("-", " ").replace(/\b\w/g, (initial) => initial.toUpperCase()));

/** `++ctrl+alt+del++` */
export const keys: InlineRule = patternRule("\\+\\+", KEYS, ([, list = ""]) => {
  const names = list.match(/"[^"]+"|[\w-]+/g) ?? [];
  const parts = names.flatMap((name) => ["+", n.span({ kind: "keyboard" }, keyName(name))]);
  return n.span({ classes: ["keys"] }, parts.slice(1));
});

function between(delimiter: string, content: string, wrap: (children: Inline[]) => Inline): InlineRule {
  const opening = delimiter.replaceAll("^", "\\^");
  const pattern = new RegExp(`${opening}${content}${opening}`, "y");
  return {
    opening,
    find({ text, start, base }, outer) {
      const end = start + (matchAt(pattern, text, start)?.[0].length ?? 0);
      const inner = { start: start + delimiter.length, end: end - delimiter.length };
      if (end === start) return unclosed(base + start, text.length - start, outer);
      return { end, inner, read: ({ lines }, reading) => wrap(parseFragment(lines, reading)) };
    },
  };
}

const inTag =
  (name: string) =>
  (children: Inline[]): Inline =>
    n.span({}, [n.raw("html", `<${name}>`), ...children, n.raw("html", `</${name}>`)]);

/** It starts and ends at the edges of words, and any code in it is whole. */
const WORDS = "(?<!\\w..)(?![\\s=^])(?:[^`]|`[^`]*`)+?(?<!\\s)(?!..\\w)";
const ONE_WORD = "(?:\\\\ |[^\\s^~`[\\]])+";

/** `==text==` */
export const mark: InlineRule = between("==", WORDS, inTag("mark"));
/** `^^text^^` and `^2^` */
export const carets: InlineRule[] = [
  between("^^", WORDS, inTag("ins")),
  between("^", ONE_WORD, (children) => n.span({ kind: "superscript" }, children)),
];
/** `H~2~O` */
export const subscript: InlineRule = {
  ...between("~", ONE_WORD, (children) => n.span({ kind: "subscript" }, children)),
  opening: "(?<!~)~(?!~)",
};

const NAME = "[A-Za-z\\d][\\w-]*";
const MENTION = new RegExp(`@(${NAME}(?:/[\\w.-]*\\w)?)|(${NAME}/[\\w.-]+)?#(\\d+)\\b`, "y");
const REST_OF_LINK = /[^[]{0,500}\][[(]/y;

/** `#12`, `owner/name#12` and `@name` */
export const mentions = (repository: string): InlineRule =>
  patternRule(`(?<![\\w&/@.[-])(?:@(?=\\w)|(?:${NAME}/[\\w.-]+)?#(?=\\d))`, MENTION, (found) => {
    const [typed, name, other, number] = found;
    const { origin } = new URL(repository);
    const home = other ? `${origin}/${other}` : repository.replace(/\/$/, "");
    // A link cannot hold another.
    if (matchAt(REST_OF_LINK, found.input, found.index)) return undefined;
    return n.link({ url: name ? `${origin}/${name}` : `${home}/issues/${number}` }, typed);
  });

const SYMBOLS = new Map(
  Object.entries({
    ...{ "(tm)": "™", "(c)": "©", "(r)": "®", "c/o": "℅", "+/-": "±", "=/=": "≠" },
    ...{ "<-->": "↔", "-->": "→", "<--": "←", "1/4": "¼", "1/2": "½", "3/4": "¾", "1/3": "⅓", "2/3": "⅔" },
  }),
);
const SYMBOL = /\((?:tm|c|r)\)|\bc\/o\b|\+\/-|=\/=|<-->|(?<!-)-->|<--(?!-)|(?<![\d/])\d\/\d(?![\d/])/g;

export const withSymbols = (text: string): string =>
  text.replace(SYMBOL, (typed) => SYMBOLS.get(typed) ?? typed);
