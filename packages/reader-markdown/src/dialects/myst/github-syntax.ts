import { type Node, n, textOf } from "@shedu/doctree";
import type { Reading } from "../../reading.js";
import { spanOf } from "../../source.js";
import type { Has } from "./options.js";

/** The parsers always read GitHub's additions. This turns back into text those that are not enabled. */
export function undoGithubSyntax(node: Node, has: Has, { source }: Reading): Node[] | undefined {
  const text = (value: string): Node => ({ ...n.text(value), position: node.position });
  const { start } = spanOf(node);
  switch (node.type) {
    case "link": {
      const isBare =
        !"[<".includes(source.text.charAt(start)) &&
        [textOf(node), source.slice(spanOf(node))].some((typed) => node.url.endsWith(typed));
      return isBare && !has("linkify") && !has("gfm_autolink") ? node.children : undefined;
    }
    case "delete": {
      const tildes = source.text.startsWith("~~", start) ? "~~" : "~";
      return has("strikethrough") && tildes === "~~"
        ? undefined
        : [text(tildes), ...node.children, text(tildes)];
    }
    case "listItem": {
      const [first] = node.children;
      if (has("tasklist") || typeof node.checked !== "boolean" || first?.type !== "paragraph")
        return undefined;
      first.children.unshift({
        type: "text",
        value: node.checked ? "[x] " : "[ ] ",
        position: first.position,
      });
      return [{ ...node, checked: null }];
    }
    default:
      return undefined;
  }
}
