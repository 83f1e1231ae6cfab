import { posix } from "node:path";
import type { NodeOf } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";
import type { BlockRule } from "../../dialect.js";
import { identifierOf } from "../../scan/reference-labels.js";
import { isRelative, pathIn } from "../common/addresses.js";

/**
 * MkDocs leaves an address that is no file's as it is, and so authors write some from where the page is published,
 * a folder deeper than its source. Those are made to name the file.
 */
export function readAddress(node: NodeOf<"link" | "image">, context: Parsing): void {
  const { pageName, settings } = context;
  if (settings.addresses !== "folder" || !isRelative(node.url) || /(^|\/)(index|readme)$/i.test(pageName))
    return;
  const path = pathIn(node.url);
  if (context.exists(context.resolvePath(path))) return;
  const published = posix.join(pageName, path).replace(/\/$/, "");
  const file = [published, `${published}.md`, `${published}/index.md`, `${published}/README.md`].find(
    (candidate) => !candidate.startsWith("..") && context.exists(candidate),
  );
  if (file) node.url = `/${posix.normalize(file)}${node.url.slice(path.length)}`;
}

/** Material's buttons. */
export function readButton(link: NodeOf<"link">): void {
  if (!link.classes?.includes("md-button")) return;
  link.classes.push(
    "sd-btn",
    link.classes.includes("md-button--primary") ? "sd-btn-primary" : "sd-btn-outline-primary",
  );
}

const DEFINITION = String.raw`\[[^[\]\n]+\]:[ \t]*(?:\n[ \t]+)?\S+(?:[ \t]+["'(].*["')])?[ \t]*(?![^\n])`;
const FENCE_OR_DEFINITION = new RegExp(
  String.raw`^[ \t]*(?:(\x60{3,}|~{3,})[^\x60\n]*\n[^]*?^[ \t]*\1|(${DEFINITION}))`,
  "gm",
);
const ONE_DEFINITION = new RegExp(DEFINITION, "y");

/** To Python-Markdown a link's definition holds for the whole page, however deep in a block it stands. */
export const definitionLines = (text: string): string =>
  [...text.matchAll(FENCE_OR_DEFINITION)].flatMap(([, , definition]) => definition ?? []).join("\n\n");

/** It also needs no blank line before it. One that the parser would miss is known from `definitionLines`. */
export const lateDefinition: BlockRule = {
  starts: "[",
  open({ cursor, isInParagraph, start, end }, { references }) {
    const typed = isInParagraph ? cursor.match(ONE_DEFINITION)?.[0] : undefined;
    const label = typed?.length === end - start ? /^\[([^^].*?)\]/.exec(typed)?.[1] : undefined;
    return label && references.has(identifierOf(label)) ? { read: () => [] } : undefined;
  },
};
