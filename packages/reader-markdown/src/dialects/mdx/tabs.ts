import { type Block, type NodeOf, n } from "@shedu/doctree";
import { tablesIn, textIn } from "../common/values.js";
import type { Use } from "../web/framework.js";

/** A set of one tab, until the `Tabs` around it takes that out. */
export function tabItem({ properties: { label, value, default: isDefault }, children }: Use<Block>): Block[] {
  const tab = n.tab(textIn(label) ?? textIn(value) ?? "", children());
  return [
    { type: "tabs", children: [{ ...tab, key: textIn(value), selected: isDefault === true || undefined }] },
  ];
}

export function tabs({
  properties: { values, defaultValue, groupId, syncKey },
  children,
}: Use<Block>): Block[] {
  const blocks = children();
  const labels = new Map(tablesIn(values).map(({ value, label }) => [value, textIn(label)]));
  const items = blocks
    .flatMap((block) => (block.type === "tabs" ? block.children : []))
    .map((tab): NodeOf<"tab"> => {
      const label = labels.get(tab.key);
      const named = label ? { ...tab, ...n.tab(label, tab.children.slice(1) as Block[]) } : tab;
      return tab.key && tab.key === defaultValue ? { ...named, selected: true } : named;
    });
  const group = textIn(groupId ?? syncKey);
  const others = blocks.filter((block) => block.type !== "tabs");
  return items.length > 0 ? [...others, { type: "tabs", children: items, group }] : others;
}
