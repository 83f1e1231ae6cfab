import { type Block, type Inline, type NodeOf, n } from "@shedu/doctree";
import { type Alias, alias, type Directive, directive, option, type Page } from "@shedu/engine";
import { classesOf } from "../design/options.js";
import { listing, listingOptions } from "./code.js";
import { dedentLines } from "./excerpt.js";
import { gather, noteTab } from "./tab-sets.js";

type Tab = NodeOf<"tab">;

const LANGUAGE_NAMES = new Map(
  Object.entries({
    ...{
      cpp: "C++",
      cs: "C#",
      csharp: "C#",
      js: "JavaScript",
      javascript: "JavaScript",
      powershell: "PowerShell",
    },
    ...{ md: "Markdown", py: "Python", python3: "Python", rb: "Ruby", rst: "reStructuredText", sh: "Bash" },
    ...{ ts: "TypeScript", typescript: "TypeScript" },
  }),
);

function nameOf(language: string): string {
  if (/^(css|html|ini|json|php|sql|toml|xml|yaml)$/.test(language)) return language.toUpperCase();
  return LANGUAGE_NAMES.get(language) ?? language.charAt(0).toUpperCase() + language.slice(1);
}

function codeIn(block: Block): NodeOf<"code"> | undefined {
  if (block.type === "figure") return block.children.find((child) => child.type === "code");
  return block.type === "code" ? block : undefined;
}

function tabOf(title: Inline[], body: Block[], page: Page): Tab {
  const hasTitle = title.some((node) => node.type !== "text" || node.value.trim());
  if (!hasTitle) page.warn("A tab needs a title.", { rule: "missing-argument" });
  return n.tab(hasTitle ? title : "…", body);
}

const group = option.string("Sets of tabs with the same group switch together.");

export const tabs: Record<string, Directive | Alias> = {
  tabs: directive({
    description: "Shows one of several `tab` directives or code blocks at a time.",
    options: { group },
    body: "markup",
    needsBody: true,
    read: ({ options, body }, page) => gather(body, options.group, page),
  }),

  tab: directive({
    description: "One tab, with its title. Outside `tabs`, those that follow each other are a set.",
    argument: "markup",
    options: {
      group: option.string("The group of its set of tabs, if `tabs` names none."),
      "new-set": option.flag("Does not join the tab before it."),
    },
    body: "markup",
    needsBody: true,
    read({ argument, options, body }, page) {
      noteTab(page, !options["new-set"]);
      return { type: "tabs", group: options.group, children: [tabOf(argument, body, page)] };
    },
  }),

  "group-tab": alias("tab", { options: { group: "group-tab" } }),

  "code-tab": directive({
    description: "A `group-tab` that is a `code-block`.",
    argument: option.string("The language, and then a title, if its name will not do.").required(),
    options: listingOptions,
    body: "raw",
    async read({ argument, options, body }, page) {
      const [language = "", ...title] = argument.split(/\s+/);
      const code = await listing(
        dedentLines(body.text.split("\n"), options.dedent ?? 0).lines.join("\n"),
        language,
        options,
        page,
      );
      return {
        type: "tabs",
        group: "group-tab",
        children: [n.tab(title.join(" ") || nameOf(language), code)],
      };
    },
  }),

  "tab-set": directive({
    description: "The same as `tabs`, for `tab-item` directives.",
    options: { "sync-group": group },
    body: "markup",
    needsBody: true,
    read: ({ options, body }, page) => gather(body, options["sync-group"], page),
  }),

  "tab-item": directive({
    description: "One tab of a `tab-set`.",
    argument: "markup",
    options: {
      selected: option.flag("Shows at first."),
      sync: option.string("Tabs with the same key are chosen together."),
      "class-container": classesOf("the tab"),
      "class-label": classesOf("its title"),
      "class-content": classesOf("its body"),
    },
    body: "markup",
    needsBody: true,
    read({ argument, options, body }, page) {
      const { selected, sync: key, "class-container": classes, "class-content": inner } = options;
      const tab = tabOf(argument, inner ? [n.container({ classes: inner }, body)] : body, page);
      Object.assign(tab.children[0] ?? {}, { classes: options["class-label"] });
      noteTab(page, true);
      return {
        type: "tabs",
        group: key && "tab",
        children: [{ ...tab, key, selected: selected || undefined, classes }],
      };
    },
  }),

  "tab-set-code": directive({
    description: "Makes each code block a tab, named after its language. Such sets switch together.",
    options: {
      "no-sync": option.flag("Switches by itself."),
      "sync-group": group.default("code"),
      "class-set": classesOf("the set"),
      "class-item": classesOf("each tab"),
    },
    body: "markup",
    needsBody: true,
    read({ options, body }, page) {
      const convert = (block: Block): Tab[] | undefined => {
        const key = codeIn(block) && (codeIn(block)?.lang ?? "text");
        return key ? [{ ...n.tab(nameOf(key), block), key, classes: options["class-item"] }] : undefined;
      };
      const made = gather(body, options["no-sync"] ? undefined : options["sync-group"], page, convert);
      return made.map((block) =>
        block.type === "tabs" ? { ...block, classes: options["class-set"] } : block,
      );
    },
  }),
};
