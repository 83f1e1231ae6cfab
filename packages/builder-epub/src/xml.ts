import { isRightToLeft } from "@shedu/writing";

export type Attributes = Record<string, string | number | false | null | undefined>;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML has no way to write most control characters. */
export const escaped = (text: string): string =>
  text.replace(/[&<>"]|[^\P{Cc}\n\t]|[\p{Cs}\uFFFE\uFFFF]/gu, (sign) => ENTITIES[sign] ?? "");

/** An element whose content is already XML. Without content it closes itself. */
export function tag(name: string, attributes: Attributes = {}, content?: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    typeof value === "string" || typeof value === "number" ? ` ${key}="${escaped(String(value))}"` : "",
  );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

export const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\n';

export function xhtml({ title, language }: { title: string; language: string }, body: string): string {
  const head =
    tag("title", {}, escaped(title.trim() || "…")) + tag("link", { rel: "stylesheet", href: "book.css" });
  const attributes = {
    xmlns: "http://www.w3.org/1999/xhtml",
    "xmlns:epub": "http://www.idpf.org/2007/ops",
    lang: language,
    "xml:lang": language,
    dir: isRightToLeft(language) && "rtl",
  };
  return `${DECLARATION}<!DOCTYPE html>\n${tag("html", attributes, tag("head", {}, head) + tag("body", {}, body))}\n`;
}
