import type { Json, Place, Root } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { date, distinct } from "./blogpost.js";
import type { PostDetails } from "./posts.js";

function placeOfKey(key: string, page: Page): Place | undefined {
  const { file } = page;
  const lines = file === undefined ? [] : page.readText(file).split("\n");
  const line = lines.findIndex((text) => /^["':]?(\w+)/.exec(text)?.[1] === key);
  return line < 0 ? undefined : { file, line: line + 1, column: 1 };
}

/** A name may be given with more about it, as in `{ name, url }`. */
function nameOf(value: Json | undefined): string | undefined {
  if (value === null) return "";
  if (typeof value !== "object") return value?.toString();
  return Array.isArray(value) ? undefined : nameOf(value.name ?? value.label);
}

/** The names under some keys, each of which has a list, or names separated by commas. */
function namesUnder(keys: string[], frontMatter: NonNullable<Root["frontMatter"]>, page: Page): string[] {
  const names = keys.flatMap((key) => {
    const value = frontMatter[key] ?? [];
    const found = (typeof value === "string" ? value.split(",") : Array.isArray(value) ? value : [value]).map(
      nameOf,
    );
    if (found.includes(undefined))
      page.warn(`Bad "${key}" of a post: expected a name, or a list of names.`, {
        rule: "bad-option",
        at: placeOfKey(key, page),
      });
    return found.flatMap((name) => name?.trim() || []);
  });
  return distinct(names);
}

/** A page with a `date` in its front matter is a post, unless that also says `blog: false`. */
export async function frontMatterPost(
  { frontMatter = {} }: Root,
  page: Page,
): Promise<PostDetails | undefined> {
  if (frontMatter.date === undefined || frontMatter.blog === false) return undefined;
  const result = await date["~standard"].validate(frontMatter.date);
  if (result.issues) {
    page.error(`Bad date of a post: ${result.issues[0]?.message}.`, {
      rule: "bad-date",
      at: placeOfKey("date", page),
    });
    return undefined;
  }
  return {
    date: result.value,
    author: namesUnder(["author", "authors"], frontMatter, page).join(", ") || undefined,
    categories: namesUnder(["categories", "category"], frontMatter, page),
    keywords: namesUnder(["keywords", "tags", "tag"], frontMatter, page),
  };
}
