import { type Node, n, type Root, walk } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import type { BlockRule } from "../../dialect.js";

const DEFINITION = /\*\[([^\]\n]+)\] ?:[ \t]*(.*)/y;

const meanings = (): Map<string, string> => new Map();

/** `*[HTML]: Hypertext Markup Language` */
export const abbreviation: BlockRule = {
  starts: "*",
  open({ cursor }) {
    const [, short, long = ""] = cursor.match(DEFINITION) ?? [];
    if (!short) return undefined;
    return {
      read(_, { context }) {
        context.state(meanings).set(short.trim(), long.trim());
        return [];
      },
    };
  },
};

/** Marks each use on a page, wherever on it the abbreviation is defined. */
export function markAbbreviations(tree: Root, page: Page): void {
  const known = page.state(meanings);
  if (known.size === 0) return;
  const spellings = [...known.keys()]
    .sort((left, right) => right.length - left.length)
    .map((short) => short.replace(/\W/g, "\\$&"));
  const pattern = new RegExp(`(?<!\\w)(${spellings.join("|")})(?!\\w)`);
  const split = (node: Node): Node[] =>
    node.type === "text" && pattern.test(node.value)
      ? node.value.split(pattern).flatMap((part, index) => {
          const text = { ...node, value: part };
          if (index % 2 === 0) return part ? [text] : [];
          return [
            { ...n.span({ kind: "abbreviation", title: known.get(part) }, text), position: node.position },
          ] as Node[];
        })
      : [node];
  walk(tree, (node) => {
    if (node.type === "signature" || (node.type === "span" && node.kind === "abbreviation")) return false;
    if ("children" in node) node.children = node.children.flatMap(split) as never[];
    return true;
  });
}
