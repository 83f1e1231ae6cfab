import type { Root } from "@shedu/doctree";
import { collection, type Page } from "@shedu/engine";
import type { showingDocstring } from "@shedu/python";
import type { including } from "@shedu/standard";
import { defineMarkup } from "./markup.js";
import { placeHeadings } from "./nested.js";
import type { Settings } from "./options.js";
import { askOfSite, Conversation } from "./python/conversation.js";
import type { Link, Offer, Offered, Results } from "./python/protocol.js";
import { greetingOf } from "./python/sphinx.js";

/** What a page's uses leave for the whole site. */
export const remains = collection<Results["remains"]>("shedu/sphinx-remains");

// What holds for every page is collected by the home page.
export const siteLinks = collection<Link>("shedu/sphinx-links");
export const passedOver = collection<Offered>("shedu/sphinx-passed-over");

const pageState = (): { offer?: Offer; conversation?: Conversation } => ({});

/** The page's conversation, if some extension listens to an event. */
function listening(event: string, page: Page): Conversation | undefined {
  const { offer, conversation } = page.state(pageState);
  return offer?.hooks.some(({ name }) => name === event) ? conversation : undefined;
}

/** If Sphinx cannot be had, the page is read without it, and `check` says why. */
export async function preparePage(
  settings: Settings,
  text: string | undefined,
  page: Page,
): Promise<string | undefined> {
  const offer = page.mayExecute() ? await greetingOf(settings, page) : undefined;
  if (offer?.type !== "offer") return undefined;
  const opening = { page: page.name, file: page.absolutePath(page.file ?? page.name) };
  const conversation = new Conversation(settings, opening, offer.stamp);
  Object.assign(page.state(pageState), { offer, conversation });
  const unused = defineMarkup(offer, settings.prefer, conversation, page);
  if (page.name === page.settings.root) {
    for (const offered of unused) page.collect(passedOver, offered);
    for (const link of (await askOfSite({ type: "assets" }, settings, page))?.links ?? [])
      page.collect(siteLinks, link);
  }
  if (text === undefined) return undefined;
  return listening("source-read", page)?.request({ type: "source", text }, page, {
    what: 'The hook "source-read"',
  });
}

export const processDocstring: Parameters<typeof showingDocstring>[0] = (docstring, page) =>
  listening("autodoc-process-docstring", page)?.request({ type: "docstring", ...docstring }, page, {
    what: 'The hook "autodoc-process-docstring"',
  });

export const processInclude: Parameters<typeof including>[0] = (included, page) =>
  listening("include-read", page)?.request({ type: "include", ...included }, page, {
    what: 'The hook "include-read"',
  });

export async function finishPage(tree: Root, page: Page): Promise<void> {
  const { conversation } = page.state(pageState);
  if (!conversation?.hasBegun) return conversation?.end();
  placeHeadings(tree);
  const left = await conversation
    .request({ type: "remains" }, page, { what: "Gathering what the extensions made" })
    .finally(() => conversation.end());
  if (left.data || left.links.length > 0 || Object.keys(left.files).length > 0) page.collect(remains, left);
}
