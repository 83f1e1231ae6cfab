import { posix } from "node:path";
import { didYouMean, nearestNames, type Query, query, type Site } from "@shedu/engine";

export const pageNames = query("shedu/page-names", (facts) => facts.pages().map(({ name }) => name));

export const pageFiles = query("shedu/page-files", (facts) =>
  facts.pages().flatMap(({ file }) => file ?? []),
);

/** Suggests one of the site's paths for one that was typed in a file or page, spelled as it would be there. */
export function suggestPath(typed: string, from: string, paths: Query<string[]>, site: Site): string {
  const [folder, isAbsolute] = [posix.dirname(from), typed.startsWith("/")];
  const meant = posix.join(isAbsolute ? "." : folder, typed);
  const near = nearestNames(meant, site.ask(paths), { always: true })
    .slice(0, 16)
    .map((path) => (isAbsolute ? `/${path}` : posix.relative(`/${folder}`, `/${path}`)));
  const moved = near.filter((path) => posix.basename(path) === posix.basename(typed));
  return didYouMean(typed, near) || (moved.length === 1 ? didYouMean(typed, moved, { always: true }) : "");
}
