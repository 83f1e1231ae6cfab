import { type Block, type Node, type NodeOf, n } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";
import { emphasizeLines } from "../../finish/code-info.js";

const OPTION = /\b(hl_lines|linenums|title)=(?:"([^"]*)"|'([^']*)'|([^\s}]+))/g;
const NOTE_NUMBER = /(?:^|\s)(?:#|\/\/|--|;|%|\/\*|<!--).*\(\d+\)!?[ \t]*(?:\*\/|-->)?[ \t]*$/m;

/** `hl_lines="2 4-5"`, `linenums="10"`, and the first line `:::python` by which indented code names its language. */
export function readCodeOptions(code: NodeOf<"code">, context: Parsing): void {
  const [line = "", language] = (!code.lang && /^:::([\w+#-]+)\n/.exec(code.value)) || [];
  if (language) Object.assign(code, { lang: language, value: code.value.slice(line.length) });
  for (const [, name, ...values] of code.meta?.matchAll(OPTION) ?? []) {
    const value = values.join("").trim();
    if (name === "title") code.title = value;
    else if (name === "linenums") code.firstLine = Number.parseInt(value, 10) || undefined;
    else if (value)
      emphasizeLines(code, value.replace(/[\s,]+/g, ","), (message) =>
        context.warn(message, { rule: "code-option", at: code }),
      );
  }
}

/** `` `#!python code` `` */
export function readInlineLanguage(code: NodeOf<"inlineCode">): void {
  const [prefix, language] = /^(?:#!|:::)([\w+#.-]+) +/.exec(code.value) ?? [];
  if (!prefix) return;
  code.value = code.value.slice(prefix.length);
  code.classes = [...(code.classes ?? []), `language-${language}`];
}

/** A numbered list straight after code explains the numbers in its comments. */
export function annotated(code: Node, list: Node): Block | undefined {
  const isPair = code.type === "code" && list.type === "list" && list.ordered && NOTE_NUMBER.test(code.value);
  return isPair
    ? { ...n.directive("code-notes", { body: [code, list] }), position: code.position }
    : undefined;
}
