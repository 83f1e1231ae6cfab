import { posix } from "node:path";
import { isWebAddress } from "../addresses.js";
import { isTable, listIn, type Table, tableIn, textIn } from "../data.js";
import { type NavEntry, pagesOf } from "../nav.js";
import { capitalized, plainText } from "../wording.js";

/** The name of the page that an address from the root leads to. */
export type PageAt = (address: string) => string | undefined;

interface Navigation {
  nav: NavEntry[];
  links: Array<{ title: string; url: string } | { title: string; page: string }>;
  tabs?: true;
}

const titleOf = ({ text }: Table): string | undefined => plainText(textIn(text) ?? "") || undefined;

function entriesOf(items: unknown, outerBase: string, pageAt: PageAt): NavEntry[] {
  return listIn(items).flatMap((item): NavEntry[] => {
    if (!isTable(item)) return [];
    const base = textIn(item.base) ?? outerBase;
    const link = textIn(item.link);
    const address = link && (isWebAddress(link) ? link : posix.join("/", base + link));
    const [title, page] = [titleOf(item), address && pageAt(address)];
    const children = entriesOf(item.items, base, pageAt);
    if (children.length === 0 && address)
      return [page ? { title, page } : { title, url: address.replace(/^\/(?=\w)/, "") }];
    if (!title || children.length === 0) return children;
    return [{ title, ...(page && { page }), items: children, collapsed: item.collapsed === true }];
  });
}

/** Leaves out the keys that say nothing. */
const tidy = (entries: NavEntry[], depth = 0): NavEntry[] =>
  entries.map((entry) => {
    if (typeof entry === "string") return entry;
    const { items, collapsed, ...rest } = entry;
    const isUsual = collapsed === (depth > 0 || rest.page !== undefined);
    return {
      ...rest,
      ...(items && !isUsual && { collapsed }),
      ...(items && { items: tidy(items, depth + 1) }),
    };
  });

/** Each sidebar of a site that has several becomes a tab, and so does each menu of its header. */
export function navigationOf(header: unknown, sidebar: unknown, pageAt: PageAt): Navigation {
  const top = listIn(header).filter(isTable);
  const sidebars = Object.entries(isTable(sidebar) ? sidebar : { "/": sidebar ?? [] })
    .map(([prefix, value]) => ({
      prefix: posix.join("/", prefix),
      value: isTable(value) ? value : { items: value },
    }))
    .toSorted((left, right) => right.prefix.length - left.prefix.length);
  const sidebarAt = (address: unknown) =>
    sidebars.find(({ prefix }) => textIn(address) && posix.join("/", String(address)).startsWith(prefix));
  const sections = sidebars
    .map((own) => {
      // A page is shown beside one sidebar only, and the others just link to it.
      const ownPage: PageAt = (address) =>
        (sidebarAt(address) ?? own) === own ? pageAt(address) : undefined;
      const opener = top.find(({ link }) => !isWebAddress(String(link)) && sidebarAt(link) === own);
      return { ...own, opener, items: entriesOf(own.value.items, textIn(own.value.base) ?? "", ownPage) };
    })
    .filter(({ items }) => items.length > 0);

  const listed = new Set(sections.flatMap(({ items }) => pagesOf(items)));
  const isTabbed = sections.length > 1 || (sections.length > 0 && top.some(({ items }) => items));
  const linksOf = (items: Table[]): Navigation["links"] =>
    items.flatMap((item): Navigation["links"] => {
      const [title, url] = [titleOf(item), textIn(item.link)];
      const page = url && pageAt(url);
      if (!title || !url) return linksOf(listIn(item.items).map(tableIn));
      return [page ? { title, page } : { title, url }];
    });
  if (!isTabbed) return { nav: tidy(sections[0]?.items ?? []), links: linksOf(top) };

  const tabOf = ({ opener, prefix, items }: (typeof sections)[number]): NavEntry => {
    const name = capitalized(posix.basename(prefix));
    return { title: (opener && titleOf(opener)) ?? (name || "Guide"), items: tidy(items, 1) };
  };
  const unlisted: PageAt = (address) => (listed.has(pageAt(address) ?? "") ? undefined : pageAt(address));
  const tabs = top.flatMap((item) => {
    const section = sections.find(({ opener }) => opener === item);
    return section
      ? [tabOf(section)]
      : tidy(entriesOf({ ...item, text: titleOf(item) ?? "More" }, "", unlisted));
  });
  const all = [...tabs, ...sections.filter(({ opener }) => !opener).map(tabOf)];
  // A menu that has no page cannot be a tab, so it stands at the end of the first.
  const menus = all.filter(
    (entry) => typeof entry !== "string" && entry.items && pagesOf([entry]).length === 0,
  );
  const nav = all.filter((entry) => !menus.includes(entry));
  const first = nav.find((entry) => typeof entry !== "string" && entry.items);
  if (typeof first === "object") first.items?.push(...menus);
  return { nav, links: [], tabs: true };
}
