import { n } from "@shedu/doctree";
import type { InlineRule } from "../../dialect.js";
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
