import { posix } from "node:path";
import { withoutSuffix } from "../addresses.js";
import { textIn } from "../data.js";
import type { PageFile } from "../javascript/pages.js";

/** A page, with what sidebars call it and with the name that gives it its address. */
export interface Doc extends PageFile {
  id: string;
  name: string;
}

/** `02-setup` is second, and is called `setup`. A date or a version is no such number. */
export function splitNumber(step: string): { position?: number; rest: string } {
  const [, number, rest = step] =
    (!/^\d+[-_.]\d/.test(step) && /^(\d+)\s*[-_.]+\s*([^-_.\s].*)$/.exec(step)) || [];
  return { position: number === undefined ? undefined : Number(number), rest };
}

/** `index`, `README` and a page that is called as its folder is stand for that folder. */
export function isIndex(file: string): boolean {
  const stem = posix.basename(withoutSuffix(file)).toLowerCase();
  return ["index", "readme", posix.basename(posix.dirname(file)).toLowerCase()].includes(stem);
}

export function docOf(page: PageFile): Doc {
  const { file, frontMatter } = page;
  const steps = withoutSuffix(file).split("/");
  const plain =
    frontMatter.parse_number_prefixes === false ? steps : steps.map((step) => splitNumber(step).rest);
  const folder = plain.slice(0, -1).join("/");
  const id = posix.join(folder, textIn(frontMatter.id) ?? plain.at(-1) ?? "");
  const slug = textIn(frontMatter.slug);
  const route = slug
    ? posix.join("/", slug.startsWith("/") ? "" : folder, slug)
    : `/${isIndex(file) ? posix.join(folder, "index") : id}`;
  return { ...page, id, name: route.replace(/\/$/, "/index").slice(1) };
}
