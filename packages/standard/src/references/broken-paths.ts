import { query, type Resolving } from "@shedu/engine";

const SOURCE_FILE = /\.(mdx?|markdown|rst)$/i;
/** A builder or another tool may put such a file in the output, so its absence from the sources proves nothing. */
const OUTPUT_FILE = /\.(html?|xml|txt|inv)$/i;
/** Each language is a build of its own, in a folder such as this. */
const LANGUAGE = /^[a-z]{2}(-\w+)?$/i;

/** The folders at the top of the site that have pages. */
export const topFolders = query("shedu/top-folders", (facts) => [
  ...new Set(facts.pages().flatMap(({ name }) => /^[^/]+(?=\/)/.exec(name)?.[0] ?? [])),
]);

/**
 * Whether a link is wrong if its path names no page or file of the sources. One from `/` may lead to something else
 * on the host, unless its reader says that it is the site's own, or it leads into one of the site's folders.
 */
export function isBroken(path: string, isOwn: boolean, site: Resolving): boolean {
  if (SOURCE_FILE.test(path)) return true;
  if (OUTPUT_FILE.test(path) && !(isOwn && path.endsWith(".html"))) return false;
  if (!path.startsWith("/")) return true;
  const [, first = ""] = path.split("/");
  if (isOwn) return first !== "" && !LANGUAGE.test(first);
  const { url, subfolder = "" } = site.settings;
  const isAtRoot = !url || !URL.canParse(url) || new URL(url).pathname === `/${subfolder}`;
  return isAtRoot && !/\.\w+$/.test(path) && site.ask(topFolders).includes(first);
}
