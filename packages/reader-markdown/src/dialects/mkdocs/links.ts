import { posix } from "node:path";
import type { Node, NodeOf } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";

const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|[/#?]|$)/i;

/**
 * MkDocs leaves an address that is no file's as it is, and so authors write some from where the page is published,
 * a folder deeper than its source. Those are made to name the file.
 */
export function readAddress(node: NodeOf<"link" | "image">, context: Parsing): void {
  const { pageName, settings } = context;
  if (
    settings.addresses !== "folder" ||
    NOT_RELATIVE.test(node.url) ||
    /(^|\/)(index|readme)$/i.test(pageName)
  )
    return;
  const [path = ""] = node.url.split(/[?#]/, 1);
  if (context.exists(context.resolvePath(path))) return;
  const published = posix.join(pageName, path).replace(/\/$/, "");
  const file = [published, `${published}.md`, `${published}/index.md`, `${published}/README.md`].find(
    (candidate) => !candidate.startsWith("..") && context.exists(candidate),
  );
  if (file) node.url = `/${posix.normalize(file)}${node.url.slice(path.length)}`;
}

/** Material's buttons, and its pictures for one scheme alone. */
export function readMaterialLooks(node: Node): void {
  const scheme = node.type === "image" && /#(?:gh-|only-)(light|dark)(?:-mode-only)?$/.exec(node.url);
  const looks = scheme ? [`only-${scheme[1]}`] : [];
  if (node.classes?.includes("md-button"))
    looks.push(
      "sd-btn",
      node.classes.includes("md-button--primary") ? "sd-btn-primary" : "sd-btn-outline-primary",
    );
  if (looks.length > 0) node.classes = [...(node.classes ?? []), ...looks];
}
