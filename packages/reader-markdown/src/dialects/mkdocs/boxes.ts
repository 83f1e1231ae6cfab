import { type Block, type Inline, type Node, type NodeOf, n } from "@shedu/doctree";
import type { BlockRule } from "../../dialect.js";
import { parseBlocks } from "../../parse-blocks.js";
import type { Reading } from "../../reading.js";
import { parseFragment } from "../../restore/inlines.js";
import { boxTitle } from "../common/design.js";
import { indentedBlock } from "./indented.js";

const ADMONITION = /(!!!|\?\?\?\+?) ?([\w-]+(?: +[\w-]+)*)?(?: +"(.*)")?[ \t]*(?![^\n])/dy;
const TAB = /===([!+]{0,2}) +"(.*)"[ \t]*(?![^\n])/dy;

/** Material's kinds, by the one of Shedu's that looks most like each. */
const LOOKS = new Map(
  Object.entries({
    important: ["example"],
    tip: ["success", "check", "done", "question", "help", "faq"],
    danger: ["failure", "fail", "missing", "bug"],
    topic: ["quote", "cite"],
  }).flatMap(([look, kinds]) => kinds.map((kind) => [kind, look] as const)),
);

interface Box {
  /** Its kind, and then any other classes. */
  classes: string[];
  title: Inline[];
  folding?: "open" | "closed";
}

export function boxOf({ classes, title, folding }: Box, body: Block[], reading: Reading): Block {
  const [kind = "note", ...others] = classes.map((name) => name.toLowerCase());
  const shown = boxTitle(kind, title, reading);
  if (folding)
    return n.collapse({ open: folding === "open", title: shown, classes: [kind, ...others] }, body);
  const look = LOOKS.get(kind);
  const rest = look ? [kind, ...others] : others;
  return n.admonition({ kind: look ?? kind, title: shown, ...(rest.length > 0 && { classes: rest }) }, body);
}

/** A group of a match that has indices, as inline markup. */
export function markupIn(found: RegExpExecArray, group: number, reading: Reading): Inline[] {
  const [start, end] = found.indices?.[group] ?? [0, 0];
  return parseFragment([{ start, end }], reading);
}

/** `!!! kind "Title"`, and with `???` or `???+` one that folds. */
export const admonition: BlockRule = {
  starts: "!?",
  open(line) {
    const found = line.cursor.match(ADMONITION);
    const [, marker, classes, title] = found ?? [];
    if (!found || !(classes ?? title)) return undefined;
    const folding = marker === "!!!" ? undefined : marker === "???" ? "closed" : "open";
    return indentedBlock(line, (body, reading) => [
      boxOf(
        { classes: classes?.split(/ +/) ?? [], title: markupIn(found, 3, reading), folding },
        parseBlocks(body, reading),
        reading,
      ),
    ]);
  },
};

/** A set of one tab, which may yet join the set before it. */
type LoneTab = NodeOf<"tabs"> & { joins?: boolean };

export function tabOf(title: Inline[], body: Block[], flags: { isNew: boolean; selected: boolean }): LoneTab {
  const tab = { ...n.tab(title, body), ...(flags.selected && { selected: true }) };
  return { type: "tabs", children: [tab], joins: !flags.isNew };
}

/** `=== "Title"`. `===!` starts a new set, and `===+` shows at first. */
export const tab: BlockRule = {
  starts: "=",
  open(line) {
    const found = line.cursor.match(TAB);
    if (!found) return undefined;
    const [, signs = ""] = found;
    const flags = { isNew: signs.includes("!"), selected: signs.includes("+") };
    return indentedBlock(line, (body, reading) => [
      tabOf(markupIn(found, 2, reading), parseBlocks(body, reading), flags),
    ]);
  },
};

export function joinTabs(siblings: Node[], group: string | undefined): Node[] {
  const nodes: Node[] = [];
  for (const node of siblings) {
    const last = nodes.at(-1);
    if (node.type !== "tabs") nodes.push(node);
    else {
      const { joins, ...set }: LoneTab = node;
      if (joins && last?.type === "tabs") last.children.push(...set.children);
      else nodes.push({ ...set, ...(group && { group }) });
    }
  }
  return nodes;
}
