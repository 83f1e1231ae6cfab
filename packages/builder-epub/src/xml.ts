import { escapeXml, isRightToLeft } from "@shedu/writing";

export type Attributes = Record<string, string | number | false | null | undefined>;

/** An element whose content is already XML. Without content it closes itself. */
export function tag(name: string, attributes: Attributes = {}, content?: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    typeof value === "string" || typeof value === "number" ? ` ${key}="${escapeXml(String(value))}"` : "",
  );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

export const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\n';

export function xhtml({ title, language }: { title: string; language: string }, body: string): string {
  const head =
    tag("title", {}, escapeXml(title.trim() || "…")) + tag("link", { rel: "stylesheet", href: "book.css" });
  const attributes = {
    xmlns: "http://www.w3.org/1999/xhtml",
    "xmlns:epub": "http://www.idpf.org/2007/ops",
    lang: language,
    "xml:lang": language,
    dir: isRightToLeft(language) && "rtl",
  };
  return `${DECLARATION}<!DOCTYPE html>\n${tag("html", attributes, tag("head", {}, head) + tag("body", {}, body))}\n`;
}
