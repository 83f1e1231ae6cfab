// The renderer misreads `A-->B`, semicolons, long arrows, ids beyond ASCII and a label that comes after a node's
// first use, and says nothing. So each statement is read here, and written again in the form that it does know.
import type { Rewritten, Statement } from "./statements.js";

const ID = String.raw`[\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*`;
const within = (closing: string): string => `(?:"[^"]*"|[^"${closing}])*`;
const SHAPE = String.raw`\(\[${within("\\]")}\]\)|\(+${within(")")}\)+|\[+${within("\\]")}\]+|\{+${within("}")}\}+|>${within("\\]")}\]`;
const NODE = new RegExp(String.raw`\s*(${ID})\s*(${SHAPE})?(:::[\w-]+)?\s*`, "uy");
const PLAIN_LINK = /(<?)(-{2,}>|-{3,}|={2,}>|={3,}|-\.+->?|~{3,})(?![ox]\s)\s*(?:\|([^|]*)\|)?/y;
const WORDED_LINK = /(<?)(?:--|==|-\.)(?![-=.>]|[ox]\s)\s*(.+?)\s*(-{2,}>|-{3,}|={2,}>|={3,}|\.+->?)/y;
const STATEMENT = /(?:"[^"]*"|\|[^|]*\||\[[^\]]*\]|\([^)]*\)|\{[^}]*\}|[^;])+/g;
const AS_IT_IS = /^(?:end$|(?:subgraph|direction|classDef|class|style|linkStyle)\s)/;

type Part = string | { id: string; shape?: string; className?: string };

function linkOf(start = "", line = "", label = ""): string {
  const hasHead = line.endsWith(">");
  const [arrow, plain] = line.includes(".")
    ? ["-.->", "-.-"]
    : line.includes("=")
      ? ["==>", "==="]
      : ["-->", "---"];
  return start + (hasHead ? arrow : plain) + (label.trim() && `|${label.trim()}|`);
}

/** The nodes of a statement, and what joins them. Nothing, if it holds anything else. */
function partsOf(text: string): Part[] | undefined {
  const parts: Part[] = [];
  let offset = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const found = pattern.exec(text);
    if (found) offset = pattern.lastIndex;
    return found;
  };
  for (;;) {
    const [, id, shape, className] = take(NODE) ?? [];
    if (!id) return undefined;
    parts.push({ id, shape, className });
    if (offset === text.length) return parts;
    const plain = take(PLAIN_LINK);
    const worded = !plain && take(WORDED_LINK);
    // An invisible link only steers the layout.
    if (plain) parts.push(plain[2]?.startsWith("~") ? "\n" : linkOf(plain[1], plain[2], plain[3]));
    else if (worded) parts.push(linkOf(worded[1], worded[3], worded[2]));
    else if (take(/&/y)) parts.push("&");
    else return undefined;
  }
}

const safeId = (id: string): string => id.replace(/[^\w-]/gu, (sign) => `_${sign.codePointAt(0)}`);

/** Icons need a font that an image cannot load, and backticks only say that the label is Markdown. */
const plainLabel = (shape: string): string => shape.replace(/\bfa[bklrs]?:fa-[\w-]+\s*|(?<=")`|`(?=")/g, "");

export function rewriteFlowchart(typed: Statement[]): Rewritten {
  const [heading, ...statements] = typed.flatMap(({ text, line }) =>
    (text.match(STATEMENT) ?? []).flatMap((part) => (part.trim() ? { text: part.trim(), line } : [])),
  );
  const read = statements.map((statement) => ({
    statement,
    parts: AS_IT_IS.test(statement.text) ? [statement.text] : partsOf(statement.text),
  }));
  const shapes = new Map<string, string>();
  for (const part of read.flatMap(({ parts }) => parts ?? []))
    if (typeof part === "object" && part.shape) shapes.set(part.id, plainLabel(part.shape));
  const write = (part: Part): string => {
    if (typeof part === "string") return part;
    const { id, className = "" } = part;
    return safeId(id) + (shapes.get(id) ?? (safeId(id) === id ? "" : `[${id}]`)) + className;
  };
  const direction = /\s(TB|TD|BT|LR|RL)$/i.exec(heading?.text ?? "")?.[1] ?? "TD";
  return {
    lines: [`flowchart ${direction}`, ...read.flatMap(({ parts }) => parts?.map(write).join(" ") ?? [])],
    skipped: read.flatMap(({ statement, parts }) => (parts ? [] : statement)),
  };
}
