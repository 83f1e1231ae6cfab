import type { NodeOf } from "@shedu/doctree";
import type { Reading, Report } from "../reading.js";

const WORD = /\{([\d\s,-]+)\}|([\w-]+)=(?:"([^"]*)"|'([^']*)'|\{([^{}]*)\}|(\S*))|"[^"]*"|\S+/g;
/** Other tools join their options to the language: `js{1,3}`, `rust,ignore`, `js:line-numbers`, `js[a.js]`. */
const JOINED = /^([\w+#.-]+)(?:=\d*$|[,:;?]|(?=[{[]))/;
/** pandoc's `{.python .numberLines}`, and R Markdown's `{r, echo=FALSE}`. */
const BRACED = /^\{\s*(?:#\S+\s+)?(\.?)([a-z][\w+#]*)(?![^\s,}]),?([^}]*)\}/i;

const MARKS: ReadonlyMap<string | undefined, "addedLines" | "removedLines" | "focusedLines"> = new Map([
  ["added-lines", "addedLines"],
  ["removed-lines", "removedLines"],
  ["focus-lines", "focusedLines"],
]);

/** Splits what follows the opening of a fence into its language and the rest. */
export function splitInfo(info: string, { context }: Reading): { language: string; rest: string } {
  const [braces, dot, name, within] = BRACED.exec(info) ?? [];
  // MyST's `{note}` is no language.
  if (braces && name && (dot || !context.directive(name)))
    return { language: name, rest: within + info.slice(braces.length) };
  const [first = ""] = info.split(/\s/, 1);
  const [joined, language] = JOINED.exec(first) ?? [];
  if (joined && language)
    return {
      language,
      rest:
        first.slice(joined.length).replace(/\{.*|".*|,/g, (found) => (found === "," ? " " : found)) +
        info.slice(first.length),
    };
  // As in `title="a"` or `{1,3}` with no language.
  return /=|^\{[\d\s,-]+(\}|$)/.test(first)
    ? { language: "", rest: info }
    : { language: first, rest: info.slice(first.length) };
}

/** Reads the options after a code fence's language. Words that are meant for other tools stay in `meta`. */
export function readCodeInfo(code: NodeOf<"code">, reading: Reading): void {
  if (code.lang && code.value.startsWith(">>> ")) code.session = "fenced";
  if (!code.lang || (!code.meta && /^\w+$/.test(code.lang))) return;
  const { context } = reading;
  const { language, rest: info } = splitInfo(code.meta ? `${code.lang} ${code.meta}` : code.lang, reading);
  const warn = (message: string): void => context.warn(message, { rule: "code-option", at: code });
  const others: string[] = [];
  const emphasized: string[] = [];

  for (const [word, ranges, name, ...values] of info.matchAll(WORD)) {
    const value = ranges ?? values.find((found) => found !== undefined) ?? "";
    const mark = MARKS.get(name);
    if (name === "title") code.title = value;
    else if (mark) {
      const count = code.value.split("\n").length;
      const { lines, exact } = linesIn(value, count);
      code[mark] = lines;
      if (!exact) warn(`Cannot mark \`${word}\`: list lines from 1 to ${count}, as in \`1,3-4\``);
    } else if (word === "linenos" || word === "showLineNumbers") code.firstLine ??= 1;
    else if (name === "lineno-start" || name === "showLineNumbers") {
      if (/^\d{1,9}$/.test(value)) code.firstLine = Number(value);
      else warn(`\`${word}\` needs a whole number, such as \`${name}=10\``);
    } else if (ranges || name === "emphasize-lines") emphasized.push(value);
    else others.push(word);
  }
  if (emphasized.length > 0) emphasizeLines(code, emphasized.join(), warn);
  code.lang = language || null;
  code.meta = others.join(" ") || null;
}

export function emphasizeLines(code: NodeOf<"code">, list: string, warn: Report): void {
  const count = code.value.split("\n").length;
  const { lines, exact } = linesIn(list, count);
  if (lines.length > 0) code.emphasizedLines = lines;
  if (!exact) warn(`Cannot emphasise \`${list}\`: list lines from 1 to ${count}, as in \`1,3-4\``);
}

function linesIn(list: string, count: number): { lines: number[]; exact: boolean } {
  const ranges = list.split(",").map((range): [number, number] => {
    const [, from = "0", to = from] = /^\s*(\d+)(?:\s*-\s*(\d*))?\s*$/.exec(range) ?? [];
    return [Number(from), to === "" ? count : Number(to)];
  });
  const lines: number[] = [];
  for (const [first, last] of ranges.sort(([a], [b]) => a - b))
    for (let line = Math.max(first, (lines.at(-1) ?? 0) + 1); line <= Math.min(last, count); line++)
      lines.push(line);
  return { lines, exact: ranges.every(([first, last]) => first >= 1 && first <= last && last <= count) };
}
