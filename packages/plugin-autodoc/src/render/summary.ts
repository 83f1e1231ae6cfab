import { type Block, type Inline, n } from "@shedu/doctree";
import { pythonScope } from "@shedu/domains";
import type { Page } from "@shedu/engine";
import { atColon, isType } from "../docstrings/items.js";
import { type Entry, entryName } from "../entry.js";
import type { Settings } from "../options.js";

const WIDTH = 50;

/** `(a, b: int = 1, c=2)` as `(a[, b, c])`, cut short to fit beside a name. */
function shortSignature(signature: string, room: number): string {
  let inner =
    /\((.*)\)/s.exec(signature.replace(/\)\s*->.*/s, ")"))?.[1]?.replace(/"[^"]*"|'[^']*'/g, "") ?? "";
  for (let before = ""; before !== inner; )
    [before, inner] = [inner, inner.replace(/[([{][^()[\]{}]*[)\]}]/g, "")];
  const parameters = inner
    .split(",")
    .flatMap((text) =>
      text.trim() ? { name: text.replace(/[:=].*/s, "").trim(), isOptional: text.includes("=") } : [],
    );
  const start = parameters.findLastIndex(({ isOptional }) => !isOptional) + 1;
  const fitted = (names: string[], width: number): string => {
    if (names.join(", ").length <= width) return names.join(", ");
    return [
      ...names.filter((_, index) => names.slice(0, index + 1).join(", ").length + 5 <= width),
      "...",
    ].join(", ");
  };
  const names = parameters.map(({ name }) => name);
  const required = fitted(names.slice(0, start), room - 2);
  const left = room - required.length - 6;
  const optional =
    start < names.length && left > 3
      ? `[${required && ", "}${fitted(names.slice(start), required ? left : room - 4)}]`
      : "";
  return `(${required}${optional})`;
}

/** The first sentence of a docstring's first paragraph. A full stop inside markup, or after "e.g.", ends none. */
function firstSentence(text: string): string {
  const [first = "", second = ""] = text.split("\n");
  if (/^([-=~*#])\1{3,}$/.test(second)) return first;
  if (/^([-=~*#])\1{3,}$/.test(first)) return second.trim();
  if (/^(\.\. |>>> |:\w[^`:]*:\s|[-*] |```|\w[\w ]*:\n\s)/.test(text)) return "";
  const paragraph = text.replace(/\n(\n|:\w[^`:]*:\s).*/s, "").replace(/\s*\n\s*/g, " ");
  const ends = [...paragraph.matchAll(/(`+).+?\1|\*\*.+?\*\*|\b(?:e\.g|i\.e|et al|vs)\.|\.(?=\s)/g)];
  const end = ends.find(([token]) => token === ".")?.index;
  // The notes that a sentence refers to stay with the whole docstring.
  return (end === undefined ? paragraph : paragraph.slice(0, end + 1))
    .replace(/::$/, ".")
    .replace(/ ?\[[#*\w.-]+\]_/g, "");
}

async function summaryOf(entry: Entry, { docstrings }: Settings, page: Page): Promise<Inline[]> {
  const [docstring] = entry.docstrings;
  if (!docstring?.text)
    return entry.aliasOf
      ? [n.text(`${page.translate("alias of")} `), n.role("py:typename", entry.aliasOf)]
      : [];
  const sentence = firstSentence(docstring.text);
  const [type = "", rest] =
    /^(attribute|data|property)$/.test(entry.kind) && docstrings.styles.length > 0
      ? (atColon(sentence) ?? [])
      : [];
  const { file, line, column } = docstring;
  const scope = page.state(pythonScope);
  const outer = { ...scope };
  Object.assign(scope, {
    module: entry.module,
    owner: entry.kind === "class" ? entry.path : entry.path.replace(/\.?[^.]*$/, "") || undefined,
  });
  const text = rest && isType(type) ? rest : sentence;
  const place = { file, line, column, includedFrom: page.place };
  return page
    .parseInline({ text, place }, { syntax: docstrings.syntax })
    .finally(() => Object.assign(scope, outer));
}

export interface Row {
  shown: string;
  /** Absent for a name that was not found. */
  entry: Entry | undefined;
}

export async function summaryTable(
  rows: Row[],
  signatures: "long" | "short" | "none",
  settings: Settings,
  page: Page,
): Promise<Block[]> {
  const cells: Block[][] = [];
  for (const { shown, entry } of rows) {
    const [signature] = entry?.signatures.filter((text) => text.includes("(")) ?? [];
    const long = signature ? shortSignature(signature, Math.max(10, WIDTH - shown.length)) : "";
    const tail = signatures === "none" ? "" : signatures === "short" ? long.replace(/\(.+\)/, "(…)") : long;
    const name = entry ? n.role("py:obj", shown, { to: entryName(entry) }) : n.inlineCode(shown);
    cells.push([
      n.paragraph([name, tail].filter(Boolean)),
      n.paragraph(entry ? await summaryOf(entry, settings, page) : []),
    ]);
  }
  return cells.length > 0 ? [n.grid({ classes: ["api-summary"] }, cells)] : [];
}
