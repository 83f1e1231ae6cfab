import { deflateSync } from "node:zlib";
import type { Output } from "@shedu/engine";
import { inventory } from "@shedu/standard";
import { encodePath, pageAddress } from "../links.js";
import { SEARCH_PAGE } from "../search/search-page.js";
import { hasSearch } from "../site-options.js";

const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

/** Writes `objects.inv`, through which Sphinx and Shedu sites link to this one. It is version 2 of Sphinx's format. */
export function writeInventory(output: Output): void {
  const entries = [...output.ask(inventory)];
  const search = {
    name: SEARCH_PAGE,
    type: "std:label",
    page: SEARCH_PAGE,
    title: output.translate("Search"),
  };
  const isTaken = entries.some(({ name, type }) => name === search.name && type === search.type);
  if (!isTaken && hasSearch(output)) entries.push(search);
  const lines = entries.map(({ name, type, page, id, title }) => {
    // A final `$` stands for the name, and a title of `-` likewise.
    const anchor =
      id?.endsWith(name) && !/\s/.test(name)
        ? `${id.slice(0, -name.length)}$`
        : id?.replace(/\s/g, encodeURIComponent);
    const priority = type === "py:module" ? 0 : type.startsWith("std:") ? -1 : 1;
    return `${oneLine(name)} ${type} ${priority} ${encodePath(pageAddress(output.settings, page))}${anchor ? `#${anchor}` : ""} ${oneLine(title ?? "") || "-"}\n`;
  });
  const header = [
    "Sphinx inventory version 2",
    `Project: ${oneLine(output.settings.title)}`,
    "Version: ",
    "The remainder of this file is compressed using zlib.",
  ];
  output.write(
    "objects.inv",
    Buffer.concat([Buffer.from(header.map((line) => `# ${line}\n`).join("")), deflateSync(lines.join(""))]),
  );
}
