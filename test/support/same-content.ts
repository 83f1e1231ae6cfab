// Compares two sets of web pages by what a reader gets from them: their words, and where each link leads.
import { posix } from "node:path";
import { type DefaultTreeAdapterTypes, parse } from "parse5";

type Element = DefaultTreeAdapterTypes.Element;

/** HTML by page name. */
export type Pages = Map<string, string>;

const INLINE = /^(a|abbr|b|cite|code|del|em|i|img|kbd|s|small|span|strong|sub|sup|var)$/;
/** What a theme adds: Shedu's, then docutils'. */
const CHROME = /(^| )(permalink|fn-bracket|backrefs|colon|ln)( |$)/;

/** GitHub gives an alert one of these titles, even when it has another of its own. */
const ALERT = /^(Note|Tip|Important|Warning|Caution)$/;

const attribute = (element: Element, name: string) => element.attrs.find((one) => one.name === name)?.value;
const childrenOf = (element: Element) => element.childNodes.filter((child) => "tagName" in child);
const rawText = (node: DefaultTreeAdapterTypes.Node): string =>
  "value" in node ? node.value : "childNodes" in node ? node.childNodes.map(rawText).join("") : "";

function find(element: Element, tagName: string): Element | undefined {
  if (element.tagName === tagName) return element;
  for (const child of childrenOf(element)) {
    const found = find(child, tagName);
    if (found) return found;
  }
}

/** A formula's TeX, and its number as `(1)`. */
const formulaOf = (element: Element) =>
  rawText(find(element, "annotation") ?? element)
    .replace(/^\s*\\\(|\\\)\s*$|\\(begin|end)\{(equation|align)\*\}|\\qquad(?= \()/g, "")
    .replaceAll("\\vert{}", "|")
    .replace(/\\tag\{(.*)\}/, "($1)");

function read(html: string, alerts: boolean) {
  let text = "";
  /** The address that each character links to. Places are counted in characters that are not spaces. */
  const links: Array<string | undefined> = [];
  /** An anchor within a line may move to the start of its block, or of its figure. */
  const anchors = new Map<string, { earliest: number; place: number }>();
  const add = (words: string, href?: string) => {
    text += words;
    for (const _ of words.replace(/\s/g, "")) links.push(href);
  };
  const visit = (element: Element, within: { href?: string; start: number; inFigure?: boolean }) => {
    const { tagName } = element;
    const [classes = "", role, id] = ["class", "role", "id"].map((name) => attribute(element, name));
    const isBlock = !INLINE.test(tagName);
    const start = isBlock && tagName !== "br" && !within.inFigure ? links.length : within.start;
    for (const name of [id, attribute(element, "name")])
      if (name && !anchors.has(name)) anchors.set(name, { earliest: start, place: links.length });
    if (CHROME.test(classes) || /^(script|style)$/.test(tagName) || rawText(element) === "↩\uFE0E") return;
    if (alerts && tagName === "p" && ALERT.test(rawText(element))) return;
    const isOwnLink = tagName === "a" && role !== "doc-backlink" && classes !== "equation-number";
    const href = (isOwnLink && attribute(element, "href")) || within.href;
    if (isBlock) add(" ");
    if (tagName === "img")
      add(
        `[${(attribute(element, "alt") ?? "").replace(/^(image-|(\.\.\/)*_images\/|https?:).*/, "").trim()}]`,
        href,
      );
    // The manual's own node, which other builders put in brackets.
    else if (classes === "badge") add(`[${rawText(element)}]`, href);
    else if (tagName === "input") add(attribute(element, "checked") === undefined ? "[ ]" : "[x]");
    else if (/^math( |$)/.test(classes)) {
      for (const child of childrenOf(element)) if (attribute(child, "id")) visit(child, { start });
      add(formulaOf(element), href);
    } else
      for (const child of element.childNodes) {
        if ("tagName" in child)
          visit(child, { href, start, inFigure: within.inFigure || tagName === "figure" });
        else if ("value" in child) add(child.value, href);
      }
    if (isBlock) add(" ");
  };
  const root = parse(html).childNodes.find((node) => "tagName" in node) as Element;
  visit(find(root, "main") ?? root, { start: 0 });
  return { words: text.split(/\s+/).filter(Boolean), links, anchors };
}

function resolve(href: string | undefined, from: string) {
  if (href === undefined || /^([a-z][a-z\d+.-]*:|\/)/i.test(href))
    return { path: href && unescape(encodeURI(href).replaceAll("%25", "%")) };
  const [path, id] = href
    .replace(/(?<=_downloads\/)\w+\//, "")
    .split("#")
    .map(decodeURIComponent);
  return { path: path ? posix.join(posix.dirname(from), path) : `${from}.html`, id };
}

/** Every way in which `actual` differs from `expected`, and how much was compared. */
export function compareContent(expected: Pages, actual: Pages, { alerts = false } = {}) {
  const [wanted, got] = [expected, actual].map(
    (pages) => new Map([...pages].map(([name, html]) => [name, read(html, alerts)])),
  );
  const result = { differences: [] as string[], words: 0, links: 0, anchors: 0 };
  for (const [name, page] of wanted) {
    const other = got.get(name) ?? read("", alerts);
    const at = [...page.words, ""].findIndex((word, index) => word !== (other.words[index] ?? ""));
    result.words += page.words.length;
    if (at >= 0) {
      const [left, right] = [page, other].map(({ words }) =>
        words.slice(Math.max(0, at - 4), at + 5).join(" "),
      );
      result.differences.push(`${name}: «${left}» became «${right}»`);
      continue;
    }
    for (const [place, href] of page.links.entries()) {
      if (href === page.links[place - 1] && other.links[place] === other.links[place - 1]) continue;
      const [link, copy] = [resolve(href, name), resolve(other.links[place], name)];
      const target = link.path?.replace(/\.html$/, "") ?? "";
      const anchor = wanted.get(target)?.anchors.get(link.id ?? "");
      const landing = got.get(target)?.anchors.get(copy.id ?? "")?.place ?? -1;
      if (href) result.links++;
      if (anchor) result.anchors++;
      if (link.path !== copy.path || (anchor && (landing < anchor.earliest || landing > anchor.place)))
        result.differences.push(
          `${name}: the link to ${href} became one to ${other.links[place]}, which lands at ${landing}, not ${anchor?.place}`,
        );
    }
  }
  return result;
}

/** The web pages among some files, less the one that a host shows for a missing page. */
export const pagesOf = (files: string[], text: (path: string) => string): Pages =>
  new Map(
    files
      .filter((path) => path.endsWith(".html") && !["404.html", "search.html"].includes(path))
      .map((path) => [path.slice(0, -5), text(path)]),
  );
