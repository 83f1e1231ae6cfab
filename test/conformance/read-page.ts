import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { type DefaultTreeAdapterTypes as Dom, parse } from "parse5";

/** What a reader gets from the content of one HTML page, whichever generator made it. */
export interface PageContent {
  words: string[];
  /** From the root of the site. */
  links: string[];
  /** Each anchor, and the id of the section whose heading it marks, if it marks one. */
  anchors: Map<string, string>;
  /** The text outside code. */
  prose: string;
}

const INLINE = new Set(["a", "abbr", "b", "cite", "code", "em", "i", "kbd", "span", "strong", "sub", "sup"]);
/** Links that a theme adds for getting about. */
const CHROME = /\b(headerlink|permalink|toc-backref|doc-backlink|fn-backref)\b/;
const FOOTNOTE = /\b(footnote-reference|doc-noteref|doc-biblioref)\b/;

const attribute = (element: Dom.Element, name: string): string | undefined =>
  element.attrs.find((one) => one.name === name)?.value;

/** Sphinx links markup that it cannot read to an error message, which it then leaves out of the page. */
const isDeadErrorLink = ({ childNodes: [first] }: Dom.Element): boolean =>
  first !== undefined && "tagName" in first && attribute(first, "class") === "problematic";

function findMain(node: Dom.Node): Dom.Element | undefined {
  if ("tagName" in node && (node.tagName === "main" || attribute(node, "role") === "main")) return node;
  for (const child of "childNodes" in node ? node.childNodes : []) {
    const found = findMain(child);
    if (found) return found;
  }
  return undefined;
}

function destination(href: string, page: string): string {
  if (/^[a-z][a-z+.-]*:/i.test(href)) return href.replace(/^(mailto:.*)%40/, "$1@");
  const [path = "", anchor] = decodeURI(href).split("#");
  const file = path ? posix.join(posix.dirname(page), path) : page;
  return /^_(downloads|images)\//.test(file)
    ? `a copy of ${posix.extname(file)}`
    : file + (anchor ? `#${anchor}` : "");
}

export function readPage(site: string, page: string): PageContent {
  const content: PageContent = { words: [], links: [], anchors: new Map(), prose: "" };
  let text = "";
  const visit = (node: Dom.Node, isCode: boolean, section: string | undefined): void => {
    if (node.nodeName === "#text" && "value" in node) {
      text += node.value;
      content.prose += isCode ? " " : node.value;
    }
    if (!("tagName" in node)) return;
    const marks = `${attribute(node, "class")} ${attribute(node, "role")}`;
    const [id, href] = [attribute(node, "id"), attribute(node, "href")];
    if (id) content.anchors.set(id, (node.childNodes.length === 0 && section) || id);
    if (href !== undefined && !CHROME.test(marks) && !isDeadErrorLink(node))
      content.links.push(FOOTNOTE.test(marks) ? "a footnote" : destination(href, page));
    const gap = INLINE.has(node.tagName) && !FOOTNOTE.test(marks) ? "" : " ";
    text += gap;
    let opening = node.tagName === "section" ? id : undefined;
    for (const child of node.childNodes) {
      visit(
        child,
        isCode || /^(pre|code|math)$/.test(node.tagName) || /\b(literal-block|problematic)\b/.test(marks),
        opening,
      );
      if (/^h\d$/.test(child.nodeName)) opening = undefined;
    }
    text += gap;
  };
  const main = findMain(parse(readFileSync(join(site, page), "utf8")));
  if (main) visit(main, false, undefined);
  return { ...content, words: text.match(/[\p{L}\p{N}_]+/gu) ?? [] };
}
