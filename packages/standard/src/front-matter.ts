import type { Root } from "@shedu/doctree";
import { option, type Page } from "@shedu/engine";

const SWITCH = option.flag();

/** The keys that Shedu and its bundled plugins read as something other than text. */
const TYPES = {
  blog: SWITCH,
  draft: SWITCH,
  hidden: SWITCH,
  order: option.number(),
  orphan: SWITCH,
  search: SWITCH,
  spelling: SWITCH,
  tocdepth: option.integer(undefined, { min: 0 }),
};

/** YAML reads `yes` as text, and every field of reStructuredText is text. `draft: yes` must still make a draft. */
export async function typeFrontMatter({ frontMatter }: Root, page: Page): Promise<void> {
  if (!frontMatter) return;
  for (const [key, type] of Object.entries(TYPES)) {
    const typed = frontMatter[key];
    if (typeof typed !== "string" && typeof typed !== "number") continue;
    const result = await type["~standard"].validate(typed);
    if (result.issues)
      page.warn(`Bad "${key}" in the front matter: ${result.issues[0]?.message}.`, { rule: "front-matter" });
    else frontMatter[key] = result.value ?? typed;
  }
}
