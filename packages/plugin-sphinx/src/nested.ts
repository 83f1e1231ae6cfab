import { type Node, n, type Root, type Snippet, walk } from "@shedu/doctree";
import { pythonScope } from "@shedu/domains";
import type { Page } from "@shedu/engine";
import type { Parse } from "./python/protocol.js";

declare module "mdast" {
  interface Heading {
    /** For a title that an extension made: how far below the section at hand it is, until that is known. */
    rank?: number;
  }
}

const MYST = /(?:```|:::)\{[\w:-]+\}|\{[\w:-]+\}`/;
const RST = /^\s*\.\. |^\s*:[^:\n]+:(?: |$)|:[\w:-]+:`|::$|`_|^\s*\| |^([~^"+])\1{3,}$/m;

/** Where in the body a text stands, if the author typed it: as whole lines, however they are indented. */
function typedPart(text: string, body: Snippet | undefined): Snippet | undefined {
  const part = text.replace(/^\s*\n/, "").trimEnd();
  const bare = (lines: string): string => `\n${lines.replace(/^[ \t]+|[ \t]+$/gm, "")}\n`;
  const whole = bare(body?.text ?? "");
  const at = part ? whole.indexOf(bare(part)) : -1;
  if (!body || at < 0) return undefined;
  const line = body.place.line + whole.slice(0, at).split("\n").length - 1;
  return { text: part, place: { ...body.place, line } };
}

/**
 * Reads markup that an extension hands back. What the author typed is in the page's syntax. What the extension
 * wrote is too, as in Sphinx, unless it is plainly reStructuredText.
 */
export async function readNested(
  { text, kind, scope }: Parse,
  body: Snippet | undefined,
  page: Page,
): Promise<Node[]> {
  const typed = typedPart(text, body);
  // The reader has taken off the fence of a body that is all code.
  if (typed && body?.language) return [n.code({ lang: body.language }, typed.text)];
  const syntax = !typed && RST.test(text) && !MYST.test(text) ? "rst" : page.syntax;
  const state = page.state(pythonScope);
  const outer = { ...state };
  const inner = { module: scope.module ?? undefined, owner: scope.class ?? undefined };
  Object.assign(state, inner);
  const nodes =
    kind === "inline"
      ? await page.parseInline(typed ?? text, { syntax })
      : await page.parse(typed ?? text, { syntax, sections: kind === "passage" ? "own" : undefined });
  // A `module` directive within holds for the rest of the page.
  if (state.module === inner.module) Object.assign(state, outer);
  for (const node of nodes)
    if (node.type === "heading" && kind === "passage" && syntax === "rst") node.rank ??= node.depth;
  return nodes;
}

/** Puts the titles that extensions made under the sections in which they stand. */
export function placeHeadings(tree: Root): void {
  let depth = 0;
  walk(tree, (node) => {
    if (node.type !== "heading") return;
    if (node.rank) Object.assign(node, { depth: Math.min(6, depth + node.rank), rank: undefined });
    else depth = node.depth;
  });
}
