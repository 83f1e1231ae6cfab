import { type Inline, n } from "@shedu/doctree";
import { serializeOuter } from "parse5";
import { isReadable } from "../files.js";
import { surround } from "../flow.js";
import { decodeUrl, runsCode, sourcePathOf } from "../urls.js";
import { attribute, type Convert, type Element, type Source } from "./dom.js";

const pathOf = (url: string, { position, page }: Source): string | undefined =>
  sourcePathOf(url, position?.file ?? page);

function linkTo(url: string, content: Inline[], source: Source): Inline {
  const id = decodeUrl(/#(.*)/s.exec(url)?.[1] ?? "");
  if (url.startsWith("#")) return n.xref({ page: source.page, id }, content);
  const file = pathOf(url, source);
  if (file === undefined) return n.link({ url }, content);
  const page = source.output.page(file.replace(/\.\w+$/, ""));
  if (page && (page.file === file || file.endsWith(".html"))) return n.xref({ page: page.name, id }, content);
  return isReadable(file, source.output)
    ? { type: "download", file, children: content }
    : n.link({ url }, content);
}

export const anchor: Convert = (content, element, source) => {
  const url = attribute(element, "href")?.trim();
  return url && !runsCode(url) ? surround(content, (inlines) => linkTo(url, inlines, source)) : content;
};

function length(element: Element, name: string): string | undefined {
  const [, number, unit = "px"] = /^(\d+(?:\.\d+)?)(px|%)?$/.exec(attribute(element, name) ?? "") ?? [];
  return number && number + unit;
}

export const image: Convert = (_, element, source) => {
  const url = attribute(element, "src")?.trim();
  const alt = attribute(element, "alt") ?? "";
  if (!url) return [n.text(alt)];
  const file = pathOf(url, source);
  return [
    n.image({
      url,
      alt,
      title: attribute(element, "title"),
      file: file !== undefined && isReadable(file, source.output) ? file : undefined,
      width: length(element, "width"),
      height: length(element, "height"),
      position: source.position,
    }),
  ];
};

/** A drawing in the page becomes an image. As a file it needs the namespace that HTML implies. */
export const drawing: Convert = (_, element, { position }) => {
  const namespace = attribute(element, "xmlns") ? [] : [{ name: "xmlns", value: element.namespaceURI }];
  const text = serializeOuter({ ...element, attrs: [...namespace, ...element.attrs] });
  const url = `data:image/svg+xml;base64,${Buffer.from(text.replaceAll("&nbsp;", "\u00A0")).toString("base64")}`;
  return [n.image({ url, alt: attribute(element, "aria-label") ?? "", position })];
};

/** What only a browser can play becomes a link to it. Its content is what browsers that cannot would show. */
export const media: Convert = (content, element, source) => {
  const holders = [element, ...element.childNodes.filter((child) => "attrs" in child)];
  const url = holders.map((holder) => attribute(holder, "src") ?? attribute(holder, "data")).find(Boolean);
  if (!url || runsCode(url)) return content;
  return [linkTo(url, [n.text(attribute(element, "title") ?? url)], source)];
};
