import { type Node, n, placeOf } from "@shedu/doctree";
import { InputError } from "@shedu/engine";
import { type DefaultTreeAdapterTypes, defaultTreeAdapter, html, parseFragment } from "parse5";
import { joinWideText } from "../wide-lines.js";
import { attribute, type Reading, type Source } from "./dom.js";
import { elements } from "./elements.js";

// Unicode keeps these two for a program's own use.
const OPEN = "\uFDD0";
const CLOSE = "\uFDD1";

const MOST_LEVELS = 100;

const UNSEEN: ReadonlySet<string> = new Set(["head", "noscript", "script", "style", "template", "title"]);

/**
 * Turns the raw HTML among some siblings into standard nodes. A tag may open in one and close in another, so they
 * are parsed as one text, in which a token stands for each of the other siblings.
 */
export function readHtml(siblings: readonly Node[], source: Source): Node[] {
  const markup = siblings.map((node, index) =>
    node.type === "raw" && node.format === "html"
      ? node.value.replaceAll(OPEN, "").replaceAll(CLOSE, "")
      : `${OPEN}${index}${CLOSE}`,
  );

  const readText = (text: string, { preformatted }: Reading): Node[] =>
    text.split(new RegExp(`${OPEN}(\\d+)${CLOSE}`)).flatMap((part, index) => {
      if (index % 2 === 1) return siblings[Number(part)] ?? [];
      return part ? n.text(preformatted ? part : joinWideText(part).replace(/[ \t\n\f]+/g, " ")) : [];
    });

  const read = (node: DefaultTreeAdapterTypes.ChildNode, reading: Reading, depth: number): Node[] => {
    if (defaultTreeAdapter.isTextNode(node)) return readText(node.value, reading);
    if (!defaultTreeAdapter.isElementNode(node)) return [];
    if (UNSEEN.has(node.tagName) || attribute(node, "hidden") !== undefined) return [];
    if (depth > MOST_LEVELS) {
      throw new InputError(
        `HTML is nested more than ${MOST_LEVELS} levels deep. Is a <${node.tagName}> left open?`,
        {
          rule: "limit",
          at: placeOf(source),
        },
      );
    }
    const names = [attribute(node, "id"), node.tagName === "a" ? attribute(node, "name") : undefined];
    const anchors = names.flatMap((id) =>
      id && !source.ids.has(id) && source.ids.add(id) ? n.target({ id }) : [],
    );
    const inner = node.tagName === "pre" ? { ...reading, preformatted: true } : reading;
    const content = node.childNodes.flatMap((child) => read(child, inner, depth + 1));
    const convert = elements.get(node.tagName);
    return [...anchors, ...(convert ? convert(content, node, reading) : content)];
  };

  const context = defaultTreeAdapter.createElement("div", html.NS.HTML, []);
  const { childNodes } = parseFragment(context, markup.join(""), {});
  return childNodes.flatMap((node) => read(node, { ...source, preformatted: false }, 1));
}
