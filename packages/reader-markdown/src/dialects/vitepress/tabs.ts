import { type Block, type Node, type NodeOf, n } from "@shedu/doctree";
import type { BlockRule } from "../../dialect.js";
import { parseFragment } from "../../restore/inlines.js";
import { perText } from "../common/per-text.js";

const TAB_TITLE = /(==+ +)\S/y;

const hasTabs = perText(({ source }) => /::: *tabs\b/.test(source.text));

/** `== Title`, within the `tabs` container of vitepress-plugin-tabs. It is a set of one empty tab until they are joined. */
export const tabTitle: BlockRule = {
  starts: "=",
  open({ cursor, start, end }, outer) {
    const signs = cursor.match(TAB_TITLE)?.[1];
    if (!signs || !hasTabs(outer)) return undefined;
    const title = { start: start + signs.length, end };
    return {
      read: (_, reading) => [{ type: "tabs", children: [n.tab(parseFragment([title], reading), [])] }],
    };
  },
};

function tabStartedBy(block: Block, isCodeGroup: boolean): NodeOf<"tab"> | undefined {
  if (!isCodeGroup)
    return block.type === "tabs" && block.children[0]?.children.length === 1 ? block.children[0] : undefined;
  if (block.type !== "code") return undefined;
  const { title, ...code } = block;
  return n.tab(title ?? code.lang ?? "text", [code]);
}

/** In a `code-group` each piece of code starts a tab, and in `tabs` each title does. */
export function tabsOf(container: NodeOf<"container">): Node[] {
  const { children, classes = [], position } = container;
  if (!classes.includes("code-group") && !classes.includes("tabs")) return [container];
  const before: Block[] = [];
  const tabs: Array<NodeOf<"tab">> = [];
  for (const child of children) {
    const tab = tabStartedBy(child, classes.includes("code-group"));
    if (tab) tabs.push(tab);
    else (tabs.at(-1)?.children ?? before).push(child);
  }
  return tabs.length > 0 ? [...before, { type: "tabs", children: tabs, position }] : before;
}
