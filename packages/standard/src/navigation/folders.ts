import type { PageInfo } from "@shedu/engine";
import { fileOrder } from "./natural-order.js";
import type { NavigationItem } from "./site-tree.js";
import { FOLDER_PAGES } from "./toctree-entries.js";

interface Sortable {
  name: string;
  rank: number;
  item: NavigationItem;
}

const LAST = Number.MAX_SAFE_INTEGER;

function rankOf({ name, frontMatter }: PageInfo): number {
  if (typeof frontMatter.order === "number") return frontMatter.order;
  return /^readme$/i.test(name) ? -LAST : LAST;
}

/** `02-getting_started` is titled `Getting started`. */
function folderTitle(name: string): string {
  const words = name.replace(/^\d+[-_. ]+(?=.)/, "").replace(/[-_]+/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/**
 * Navigation for a site without toctrees. Siblings sort by their front matter's `order`, then by name.
 * A folder is represented by its `index` or `README` page, or by a page of its own name beside it.
 */
export function arrangeByFolder(
  pages: PageInfo[],
  itemOf: (page: PageInfo) => NavigationItem,
  language: string,
  prefix = "",
): NavigationItem[] {
  const groups = new Map<string, PageInfo[]>();
  for (const page of pages) {
    const name = page.name.slice(prefix.length).split("/", 1).join("");
    const group = groups.get(name);
    if (group) group.push(page);
    else groups.set(name, [page]);
  }
  const siblings = [...groups].map(([name, members]): Sortable => {
    const path = prefix + name;
    const [head] = [path, ...FOLDER_PAGES.map((page) => `${path}/${page}`)].flatMap((wanted) =>
      members.filter((page) => page.name === wanted),
    );
    const children = arrangeByFolder(
      members.filter((page) => page !== head),
      itemOf,
      language,
      `${path}/`,
    );
    if (!head) {
      return {
        name,
        rank: LAST,
        item: { kind: "folder", title: folderTitle(name), page: children[0]?.page, children },
      };
    }
    const item = itemOf(head);
    return { name, rank: rankOf(head), item: { ...item, children: [...item.children, ...children] } };
  });
  const compare = fileOrder([...groups.keys()], language);
  return siblings
    .sort((left, right) => left.rank - right.rank || compare(left.name, right.name))
    .map(({ item }) => item);
}
