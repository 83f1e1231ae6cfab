import { copyDownload, runsCode, withSuffix } from "@shedu/writing";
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

export const download: Handler<"download"> = (node, state) => {
  const href = withSuffix(state.links.file(copyDownload(node, state.output)), node);
  // A web page, and a place within a file, are for the browser to open.
  const isSaved = node.path === undefined && !node.urlSuffix?.includes("#");
  return element(
    "a",
    isSaved ? { className: ["download"], href, download: true } : { href },
    state.inlines(node.children),
  );
};
