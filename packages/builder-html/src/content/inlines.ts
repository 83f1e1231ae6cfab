import { posix } from "node:path";
import { contentHash } from "../content-hash.js";
import { runsCode } from "../links.js";
import { element, type Handler } from "./state.js";

const SPAN_TAGS = { subscript: "sub", superscript: "sup", keyboard: "kbd", abbreviation: "abbr" };

export const span: Handler<"span"> = ({ kind, title, children }, state) =>
  element(kind ? SPAN_TAGS[kind] : "span", { title }, state.inlines(children));

export const xref: Handler<"xref"> = ({ page, anchor, title, children }, state) =>
  element("a", { href: state.links.page(page, anchor), title }, state.inlines(children));

export const link: Handler<"link"> = (node, state) => {
  const content = state.inlines(node.children);
  if (!runsCode(node.url))
    return element("a", { href: state.links.url(node.url), title: node.title ?? undefined }, content);
  state.output.warn(
    `A link to "${node.url.slice(0, 40)}" could run code, so only its text is shown. Use raw HTML if you mean it.`,
    { rule: "unsafe-link", at: node },
  );
  return element("span", {}, content);
};

/** The folder tells files of one name apart, and stays the same when a file is edited. */
export const download: Handler<"download"> = ({ file, children }, state) => {
  const path = `_downloads/${contentHash(file)}/${posix.basename(file)}`;
  state.output.copy(file, path);
  const properties = { className: ["download"], href: state.links.file(path), download: true };
  return element("a", properties, state.inlines(children));
};
