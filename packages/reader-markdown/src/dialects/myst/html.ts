import { type Node, type NodeOf, n, type OptionText } from "@shedu/doctree";
import type { Reading } from "../../reading.js";
import { tagPattern } from "../../scan/html.js";
import { decode } from "../../scan/options.js";
import { spanOf } from "../../source.js";
import { applyAttributes } from "../common/attributes.js";
import type { Has } from "./options.js";

type Html = NodeOf<"html">;

const TAG = new RegExp(tagPattern("\\s"), "g");
const ATTRIBUTE = /\s([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/g;
const ADMONITION =
  /^\s*(<div\s[^>]*>)\s*(?:<(p|div)\s+class=["'][^"']*\btitle\b[^>]*>(.*?)<\/\2>)?(.*)<\/div>\s*$/is;
const OF_IMAGE = new Set(["class", "name", "width", "height", "align", "title"]);

function attributesOf(tag: string, html: Html, reading: Reading): OptionText[] {
  const place = reading.source.place(spanOf(html).start);
  return [...tag.matchAll(ATTRIBUTE)].map(([, name = "", ...spellings]) => ({
    name: name.toLowerCase(),
    value: decode(spellings.join(""), reading),
    place,
  }));
}

const valueIn = (attributes: OptionText[], wanted: string): string | undefined =>
  attributes.find(({ name }) => name === wanted)?.value;

/** HTML that is nothing but `<img>` tags. */
function images(html: Html, reading: Reading): Array<NodeOf<"image">> | undefined {
  const tags = html.value.match(TAG) ?? [];
  if (
    tags.length === 0 ||
    html.value.replace(TAG, "").trim() ||
    !tags.every((tag) => /^<img\s.*\bsrc\s*=/is.test(tag))
  )
    return undefined;
  return tags.map((tag) => {
    const attributes = attributesOf(tag, html, reading);
    const image = n.image({ url: valueIn(attributes, "src") ?? "", alt: valueIn(attributes, "alt") ?? "" });
    const wanted = attributes.filter(({ name }) => OF_IMAGE.has(name));
    return applyAttributes({ ...image, position: html.position }, wanted, reading);
  });
}

/** `<div class="admonition">`, whose content is Markdown. */
function admonition(html: Html, reading: Reading): Node | undefined {
  const [, tag = "", , title = reading.context.translate("Note"), content = ""] =
    ADMONITION.exec(html.value) ?? [];
  const attributes = attributesOf(tag, html, reading);
  const classes = valueIn(attributes, "class")?.split(/\s+/) ?? [];
  if (!classes.includes("admonition")) return undefined;
  const place = reading.source.place(spanOf(html).start);
  const text = content.replace(/<\/?p>/g, "\n\n").replace(/^[ \t]+/gm, "");
  const options = {
    class: classes.filter((name) => name !== "admonition").join(" "),
    name: valueIn(attributes, "name"),
  };
  return {
    ...n.directive("admonition", { options, body: { text, place } }),
    argument: { text: title, place },
    source: html.value,
    position: html.position,
  };
}

/** The images and admonitions that are written as HTML, so that GitHub shows them too. */
export function readHtml(html: Html, isBlock: boolean, has: Has, reading: Reading): Node[] | undefined {
  const found = has("html_image") ? images(html, reading) : undefined;
  if (found) return isBlock ? [{ type: "paragraph", children: found, position: html.position }] : found;
  const box = isBlock && has("html_admonition") ? admonition(html, reading) : undefined;
  return box && [box];
}
