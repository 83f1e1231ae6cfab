import { type Block, type NodeOf, n, textOf } from "@shedu/doctree";
import { type Directive, directive, option, type Page } from "@shedu/engine";

/** The tabs that a block stands for. A code block is a tab named after its title or language. */
function tabsOf(block: Block): NodeOf<"tab">[] | undefined {
  if (block.type === "code")
    return [n.tab(block.title ?? block.lang ?? "text", { ...block, title: undefined })];
  if (block.type !== "tabs") return undefined;
  const { labels, classes } = block;
  return block.children.map((tab, index) =>
    index === 0 ? { ...tab, position: block.position, labels, classes } : tab,
  );
}

function gatherTabs(body: Block[], ownGroup: string | undefined, page: Page): Block[] {
  const group = ownGroup ?? body.find((block) => block.type === "tabs")?.group;
  const strays = body.filter((block) => !tabsOf(block));
  for (const stray of strays) {
    page.warn("Only tabs and code blocks go directly inside tabs. This is shown after them.", {
      rule: "bad-body",
      at: stray,
    });
  }
  const children = body.flatMap((block) => tabsOf(block) ?? []);
  return children.length > 0 ? [{ type: "tabs", group, children }, ...strays] : strays;
}

export const containers: Record<string, Directive> = {
  collapse: directive({
    description: "Content that is folded away under a title.",
    argument: "markup",
    options: { open: option.flag("Starts unfolded.") },
    body: "markup",
    needsBody: true,
    read: ({ argument, options: { open }, body }) => n.collapse({ open, title: argument }, body),
  }),

  tabs: directive({
    description: "Shows one of several `tab` directives or code blocks at a time.",
    options: { group: option.string("Sets of tabs with the same group switch together.") },
    body: "markup",
    needsBody: true,
    read: ({ options: { group }, body }, page) => gatherTabs(body, group, page),
  }),

  tab: directive({
    description: "One tab, with its title, inside `tabs`.",
    argument: "markup",
    options: { group: option.string("The group of its set of tabs, if `tabs` names none.") },
    body: "markup",
    needsBody: true,
    read({ argument, options: { group }, body }, page) {
      if (!textOf(argument)) page.warn("A tab needs a title.", { rule: "missing-argument" });
      return { type: "tabs", group, children: [n.tab(textOf(argument) ? argument : "…", body)] };
    },
  }),

  container: directive({
    description: "Groups blocks under some classes, for your own CSS.",
    argument: option.classes("The classes."),
    body: "markup",
    needsBody: true,
    read: ({ argument: classes, body }) => n.container({ classes }, body),
  }),

  rubric: directive({
    description: "A heading that starts no section.",
    argument: "markup",
    options: { "heading-level": option.integer("Accepted for Sphinx's sake.", { min: 1, max: 6 }) },
    read: ({ argument }) => n.rubric(argument),
  }),
};
