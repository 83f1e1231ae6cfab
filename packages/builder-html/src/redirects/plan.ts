import { didYouMean, type Facts, query } from "@shedu/engine";
import { anchorsOf, pageNamed } from "@shedu/standard";
import { fragmentOf, isAbsoluteUrl, runsCode } from "@shedu/writing";
import { linksFrom, pagePath } from "../links.js";
import { fromRoot } from "../site/static-paths.js";
import { configuredRedirects, fileAt, formerAddresses, splitAddress } from "./sources.js";

/** Where readers of one file are sent, as URLs from it, by the anchor that they came for. The empty one is for all others. */
export type Targets = Record<string, string>;

export interface Fault {
  rule: "redirect-loop" | "redirect-conflict" | "broken-link" | "broken-anchor";
  message: string;
  /** The page whose front matter has the redirect. */
  page?: string | undefined;
  /** The path of a file that would mend it, as a static file may. */
  unless?: string;
}

interface Redirect {
  from: string;
  to: string;
  page?: string;
  file: string;
  anchor: string;
}

/** By file and anchor. */
type Table = Map<string, Redirect>;

function tableOf(facts: Facts, faults: Fault[]): Table {
  const { settings } = facts;
  const declared = [
    ...facts
      .connected(configuredRedirects)
      .flatMap(({ value }) => Object.entries(value).map(([from, to]) => ({ from, to, page: undefined }))),
    ...facts
      .all(formerAddresses)
      .map(({ value, page }) => ({ from: value, to: page.replace(/[%?#]/g, encodeURIComponent), page })),
  ];
  const table: Table = new Map();
  if (declared.length === 0) return table;
  const pages = new Map(facts.pages().map(({ name }) => [pagePath(settings, name), name]));
  for (const { from, to, page } of declared) {
    const { path, anchor } = splitAddress(from);
    const file = fileAt(settings, path);
    const [owner, earlier] = [anchor ? undefined : pages.get(file), table.get(`${file}#${anchor}`)];
    const obstacle = owner
      ? `the page "${owner}" is there`
      : earlier && earlier.to !== to && `it already leads to "${earlier.to}"`;
    if (obstacle)
      faults.push({
        rule: "redirect-conflict",
        message: `"${from}" is not redirected to "${to}": ${obstacle}.`,
        page,
      });
    else table.set(`${file}#${anchor}`, { from, to, page, file, anchor });
  }
  return table;
}

/** Follows a chain of redirects to its end, so that a reader makes one hop. A loop has no end. */
function follow(start: Redirect, table: Table, facts: Facts, faults: Fault[]): string | undefined {
  const links = linksFrom(facts.settings, start.file);
  const report = (rule: Fault["rule"], message: string, unless?: string): void =>
    void faults.push({ rule, message, page: start.page, ...(unless && { unless }) });
  const chain = [start];
  let anchor = "";
  for (const { from, to } of chain) {
    if (runsCode(to)) return void report("broken-link", `The redirect of "${start.from}" would run code.`);
    if (isAbsoluteUrl(to)) return to + (to.includes("#") ? "" : fragmentOf(anchor));
    const { path: typed, query, anchor: own } = splitAddress(to);
    const path = typed || splitAddress(from).path;
    anchor = own || anchor;
    const page = facts.ask(pageNamed, fromRoot(path));
    const file = page ? pagePath(facts.settings, page) : fileAt(facts.settings, path);
    const next = table.get(`${file}#${anchor}`) ?? table.get(`${file}#`);
    if (next && chain.includes(next)) {
      const loop = [...chain, next].map(({ from }) => from).join(" → ");
      return void report("redirect-loop", `Redirects form a loop: ${loop}.`);
    }
    if (next) {
      if (next.anchor) anchor = "";
      chain.push(next);
    } else if (page) {
      const known = facts.ask(anchorsOf, page);
      if (anchor && !known.has(anchor))
        report(
          "broken-anchor",
          `"${start.from}" is redirected to the page "${page}", which has no anchor "${anchor}".${didYouMean(anchor, [...known.keys()])}`,
        );
      return links.page(page) + query + fragmentOf(anchor);
    } else {
      const names = facts.pages().map(({ name }) => name);
      report(
        "broken-link",
        `"${start.from}" is redirected to "${to}", but there is no such page.${didYouMean(path, names)}`,
        fromRoot(path.replace(/\/$/, "/index.html")),
      );
      return links.file(path.replace(/^\//, "")) + query + fragmentOf(anchor);
    }
  }
  return undefined;
}

/** The site's redirects, by the file that they start from, and what is wrong with them. */
export const redirectPlan = query("shedu/redirect-plan", (facts) => {
  const faults: Fault[] = [];
  const table = tableOf(facts, faults);
  const files = new Map<string, Targets>();
  for (const redirect of table.values()) {
    const url = follow(redirect, table, facts, faults);
    if (url !== undefined) files.set(redirect.file, { ...files.get(redirect.file), [redirect.anchor]: url });
  }
  return { files, faults };
});

/** The anchors that have moved away from a page. It depends on these alone. */
export const movedAnchors = query("shedu/moved-anchors", (facts, page) =>
  facts.ask(redirectPlan).files.get(pagePath(facts.settings, page)),
);
