import { type Inline, n } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { absoluteName } from "../navigation/toctree-entries.js";
import { reference } from "../references/resolve-reference.js";

export type LinkType = "url" | "ref" | "doc" | "any" | "myst";

const KINDS = { ref: "label", doc: "page", any: "any", myst: "any" };

/** A link of a card, button or badge. Without content, it shows its address or its target's title. */
export function linkOf(type: LinkType, typed: string, content: Inline[], page: Page): Inline {
  const name = typed.trim().replace(/\s+/g, " ");
  if (type === "url" || (type === "myst" && /\.(md|rst)(#|$)|^\w+:\/\//.test(name))) {
    const url = name.replaceAll(" ", "");
    return n.link({ url }, content.length > 0 || type === "myst" ? content : url);
  }
  // A prefix names another site's inventory.
  const isPage = type === "doc" && !/^[\w-]+:/.test(name);
  const target = isPage ? absoluteName(name, page.name) : name.replace(/^#/, "");
  const options = content.length > 0 ? { to: target } : {};
  const shown = content.length > 0 ? content : [n.text(name)];
  return reference({ kind: KINDS[type], shows: "title" }, { text: target, content: shown, options });
}

/** A reference is replaced once it is resolved, so the tooltip goes around it. */
export const withTooltip = (node: Inline, title: string | undefined): Inline =>
  title
    ? node.type === "link" || node.type === "span"
      ? { ...node, title }
      : n.span({ title }, node)
    : node;
