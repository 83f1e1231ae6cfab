import { type Block, type Node, type NodeOf, n, type Place, placeOf, type Root, walk } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { classList } from "../design/options.js";

type Tab = NodeOf<"tab">;
type Tabs = NodeOf<"tabs">;

/** Where a `tab` was typed, and whether it may join the one before it. A place is all that a copied node keeps. */
const typedTabs = (): Map<string, boolean> => new Map();

const keyOf = ({ file, line, column }: Partial<Place> = {}): string => `${file}:${line}:${column}`;

/** The tabs that a block stands for. A code block is a tab named after its title or language. */
function tabsOf(block: Block): Tab[] | undefined {
  if (block.type === "code")
    return [n.tab(block.title ?? block.lang ?? "text", { ...block, title: undefined })];
  if (block.type !== "tabs") return undefined;
  const { labels, classes, position } = block;
  return block.children.map((tab, index) =>
    index === 0
      ? { ...tab, position, labels, classes: classes ? classList(tab.classes, classes) : tab.classes }
      : tab,
  );
}

export function gather(body: Block[], ownGroup: string | undefined, page: Page, convert = tabsOf): Block[] {
  const group = ownGroup ?? body.flatMap((block) => (block.type === "tabs" && block.group) || [])[0];
  const children: Tab[] = [];
  const strays: Block[] = [];
  let anchors: Block[] = [];
  for (const block of body) {
    const [first, ...others] = convert(block) ?? [];
    if (block.type === "target") anchors.push(block);
    else if (first) {
      children.push({ ...first, children: first.children.toSpliced(1, 0, ...anchors) }, ...others);
      anchors = [];
    } else {
      const message = "Only tabs and code blocks go directly inside tabs. This is shown after them.";
      page.warn(message, { rule: "bad-body", at: block });
      strays.push(block);
    }
  }
  return [
    ...(children.length > 0 ? [{ type: "tabs", group, children } as const] : []),
    ...strays,
    ...anchors,
  ];
}

/** Notes that the directive at hand is one tab, which may turn out to stand outside any set. */
export function noteTab(page: Page, mayJoin: boolean): void {
  page.state(typedTabs).set(keyOf(page.place), mayJoin);
}

/** As in sphinx-inline-tabs, tabs that follow each other outside `tabs` are a set, and all such sets switch together. */
export function joinLooseTabs(tree: Root, page: Page): void {
  const typed = page.state(typedTabs);
  const mayJoin = (node: Node): boolean | undefined =>
    node.type === "tabs" ? typed.get(keyOf(placeOf(node))) : undefined;
  if (typed.size === 0) return;
  walk(tree, (parent) => {
    if (!("children" in parent) || !parent.children.some((child) => mayJoin(child) !== undefined)) return;
    const children: Node[] = [];
    let set: Tabs | undefined;
    for (const child of parent.children) {
      const joins = mayJoin(child);
      if (child.type !== "tabs" || joins === undefined) set = undefined;
      else if (set && joins) {
        set.children.push(...(tabsOf(child) ?? []));
        continue;
      } else set = Object.assign(child, { group: child.group ?? "tab" });
      children.push(child);
    }
    Object.assign(parent, { children });
  });
}
