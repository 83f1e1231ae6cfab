import { posix } from "node:path";
import type { Place } from "@shedu/doctree";
import type { Site } from "@shedu/engine";
import { pageFiles, pageNames, suggestPath } from "../references/suggestions.js";
import { allEntries, fromRoot } from "./nav-items.js";
import { navOf } from "./nav-options.js";
import { matchPages } from "./patterns.js";
import { staysUnlisted } from "./site-tree.js";
import { expandLines, findPage, isPattern, MOST_LEVELS, toctrees } from "./toctree-entries.js";

/** For each page, the pages that it lists and where. */
type Listings = Map<string, Array<{ page: string; place: Place }>>;

function checkLines(site: Site): Listings {
  const listings: Listings = new Map();
  for (const { page: from, value: toctree } of site.all(toctrees)) {
    const listed = listings.get(from) ?? [];
    listings.set(from, listed);
    const expanded = expandLines(site, from, toctree);
    for (const [index, { target, place }] of toctree.lines.entries()) {
      const entries = expanded[index] ?? [];
      for (const entry of entries)
        if ("page" in entry && !entry.self) listed.push({ page: entry.page, place });
      if (entries.length > 0) continue;
      if (!isPattern(target))
        site.warn(`There is no page "${target}".${suggestPath(target, from, pageNames, site)}`, {
          rule: "toctree-missing",
          at: place,
        });
      // A pattern for "the rest" is right even when other lines have taken all its pages.
      else if (expandLines(site, from, { lines: [{ target, place }] })[0]?.length === 0) {
        site.warn(`No page matches "${target}".`, { rule: "toctree-missing", at: place });
      }
    }
  }
  return listings;
}

function checkCycles(site: Site, listings: Listings): void {
  const done = new Set<string>();
  let tooDeep: Place | undefined;
  const visit = (trail: string[], from: string): void => {
    if (done.has(from)) return;
    if (trail.length >= MOST_LEVELS) {
      tooDeep ??= listings.get(from)?.[0]?.place;
      return;
    }
    done.add(from);
    for (const { page, place } of listings.get(from) ?? []) {
      const path = [...trail, from];
      if (!path.includes(page)) visit(path, page);
      else
        site.warn(`Toctrees form a cycle: ${[...path.slice(path.indexOf(page)), page].join(" → ")}.`, {
          rule: "toctree-cycle",
          at: place,
        });
    }
  };
  for (const page of listings.keys()) visit([], page);
  if (tooDeep)
    site.error(
      `Toctrees are nested more than ${MOST_LEVELS} deep here, so the pages below are left out of the navigation.`,
      {
        rule: "limit",
        at: tooDeep,
      },
    );
}

function checkOrphans(site: Site, listings: Listings): void {
  const { root } = site.settings;
  if (!listings.has(root) || navOf(site)) return;
  const listed = new Set([root, ...[...listings.values()].flat().map(({ page }) => page)]);
  for (const page of site.pages()) {
    if (
      page.file === undefined ||
      listed.has(page.name) ||
      page.frontMatter.orphan ||
      staysUnlisted(site, page)
    )
      continue;
    site.warn('No toctree lists this page. Add it to one, or put "orphan: true" in its front matter.', {
      rule: "orphan-page",
      at: { file: page.file, line: 1, column: 1 },
    });
  }
}

function checkNav(site: Site): void {
  const warn = (message: string): void => site.warn(message, { rule: "nav-missing" });
  for (const { page, folder } of allEntries(navOf(site) ?? [])) {
    if (folder !== undefined && matchPages(site, "**", posix.join(fromRoot(folder), "index")).length === 0)
      warn(`nav names the folder "${folder}", which has no pages.`);
    if (page === undefined || findPage(site, fromRoot(page)) !== undefined) continue;
    if (!isPattern(page)) {
      const advice = suggestPath(page, "", posix.extname(page) ? pageFiles : pageNames, site);
      warn(`nav names the page "${page}", which does not exist.${advice}`);
    } else if (matchPages(site, `/${page}`, "").length === 0)
      warn(`nav has "${page}", which no page matches.`);
  }
}

export function checkNavigation(site: Site): void {
  checkNav(site);
  const listings = checkLines(site);
  checkCycles(site, listings);
  checkOrphans(site, listings);
}
