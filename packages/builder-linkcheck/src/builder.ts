import { unescape as decode } from "node:querystring";
import { type Node, type Place, placeOf, type Root, walk } from "@shedu/doctree";
import { type Builder, defineBuilder, didYouMean, type PageOutput, type SiteOutput } from "@shedu/engine";
import { simplify } from "@shedu/writing";
import { Client } from "./client.js";
import { matches, type Settings } from "./options.js";
import { type Visit, visit } from "./visit.js";

interface Link {
  url: string;
  place?: Place;
}

async function linksOf(tree: Root, output: PageOutput): Promise<Link[]> {
  const links: Link[] = [];
  let last: Node = tree;
  walk(await simplify(tree, output, output.pageName), (node) => {
    if (node.position) last = node;
    if ((node.type === "link" || node.type === "image") && /^(https?:)?\/\//i.test(node.url)) {
      links.push({ url: node.url.replace(/^\/\//, "https://"), place: placeOf(last) });
    }
  });
  return links;
}

const addressOf = (url: string): string => url.replace(/#.*/s, "");

/** The fragment that must be on the page. Routes of web applications and text fragments are none. */
function anchorOf(url: string, { ignoreAnchors }: Settings): string | undefined {
  const fragment = /#(.*?)(:~:.*)?$/s.exec(url)?.[1];
  return !fragment || /^([!/]|top$)/i.test(fragment) || matches(url, ignoreAnchors) ? undefined : fragment;
}

function judge(url: string, found: Visit | undefined, settings: Settings): Visit {
  const typed = anchorOf(url, settings);
  if (!found || matches(url, settings.ignore)) return { verdict: "ignored" };
  if (typed === undefined || !found.anchors) return found;
  // A browser looks for it as it is written, and then decoded.
  const anchor = decode(typed);
  if (found.anchors.has(typed) || found.anchors.has(anchor)) return found;
  return {
    verdict: "broken",
    detail: `the page has no anchor "${anchor}".${didYouMean(anchor, found.anchors)}`,
  };
}

async function checkLinks(output: SiteOutput<Link[]>, settings: Settings): Promise<void> {
  output.alwaysRerun();
  const links = output.pages().flatMap(({ name }) => output.resultOf(name) ?? []);
  const wantsAnchors = new Map<string, boolean>();
  for (const { url } of links.filter((link) => !matches(link.url, settings.ignore))) {
    wantsAnchors.set(
      addressOf(url),
      wantsAnchors.get(addressOf(url)) || anchorOf(url, settings) !== undefined,
    );
  }
  const client = new Client(settings);
  const visits = new Map(
    await Promise.all(
      [...wantsAnchors].map(
        async ([address, wanted]) => [address, await visit(address, wanted, client, settings)] as const,
      ),
    ),
  );

  const lines = new Set<string>();
  for (const { url, place } of links) {
    const { verdict, detail = "" } = judge(url, visits.get(addressOf(url)), settings);
    const sentence = detail.replace(/(?<![.?])$/, ".");
    if (verdict === "broken")
      output.error(`The link to ${url} is broken: ${sentence}`, { rule: "dead-link", at: place });
    if (verdict === "unsure")
      output.warn(`The link to ${url} could not be checked: ${sentence}`, {
        rule: "unchecked-link",
        at: place,
      });
    lines.add(
      `${place ? `${place.file}:${place.line}:${place.column}: ` : ""}[${verdict}] ${url}${detail && `: ${detail}`}\n`,
    );
  }
  output.write("output.txt", [...lines].join(""));
}

export const createBuilder = (settings: Settings): Builder =>
  // Its format is the website's, so that links that are only there are checked too.
  defineBuilder<Link[]>({
    format: "html",
    writePage: linksOf,
    writeSite: (output) => checkLinks(output, settings),
  });
