import { type Block, type Inline, type Json, n, type Root } from "@shedu/doctree";
import type { Values } from "../../front-matter.js";
import { cardOf } from "../common/design.js";
import { tableIn, tablesIn, textIn } from "../common/values.js";
import { heroOf } from "../web/hero.js";
import { htmlParagraph, htmlText } from "../web/html-text.js";

function iconOf(icon: Json | undefined): Inline | undefined {
  const { src, light, alt } = tableIn(icon);
  const url = textIn(src ?? light);
  if (url) return n.image({ url, alt: textIn(alt) ?? "" });
  return typeof icon === "string" ? n.span({}, htmlText(icon)) : undefined;
}

const featureOf = ({ title, icon, link, details, linkText }: Values): Block =>
  cardOf(
    { title: htmlText(textIn(title)), icon: iconOf(icon), url: textIn(link) },
    [details, linkText].flat().flatMap((text) => htmlParagraph(textIn(text))),
  );

/** Gives a page the layout that its front matter asks for, and a home page its hero and features. */
export function layOut(tree: Root): void {
  if (!tree.frontMatter) return;
  const { layout, ...values } = tree.frontMatter;
  const isWide = (layout !== undefined && layout !== "doc") || values.sidebar === false;
  tree.frontMatter = { ...values, ...(isWide && { layout: layout === "home" ? layout : "wide" }) };
  if (layout !== "home") return;
  const cards = tablesIn(values.features).map(featureOf);
  const opening = [
    ...(values.hero ? [heroOf(tableIn(values.hero), textIn(values.title), String)] : []),
    ...(cards.length > 0 ? [n.directive("features", { body: cards })] : []),
  ];
  tree.children.unshift(...opening.map((block) => ({ ...block, position: tree.position })));
}
