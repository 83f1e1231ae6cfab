import { posix } from "node:path";
import { type Block, type Node, type NodeOf, walk } from "@shedu/doctree";
import type { KeptDirective } from "../nodes.js";
import { blocks } from "./blocks.js";
import { directiveNode, type Options, optionsOf } from "./calls.js";
import { serialize } from "./serialize.js";
import { fileAt, newName, note, type State } from "./state.js";

const EXCERPT = /^(?:lines|(?:start|end)-.*)$/;

function isWhole(file: string, options: Options, { page }: State): boolean {
  const count = page.readText(file).replace(/\n$/, "").split("\n").length;
  return Object.keys(options).every((name) => !EXCERPT.test(name) || options[name] === `1-${count}`);
}

/** Makes the highest heading one of level 1, and returns by how much that has moved them all. */
function raiseHeadings(nodes: Node[], known?: number): number {
  const headings: NodeOf<"heading">[] = [];
  walk(nodes, (node) => void (node.type === "heading" && headings.push(node)));
  const offset = known ?? (headings.length > 0 ? Math.min(...headings.map(({ depth }) => depth)) - 1 : 0);
  for (const heading of headings) heading.depth = Math.max(1, heading.depth - offset) as typeof heading.depth;
  return offset;
}

/** A whole file of the site is converted, and included under its new name. Other files are left as they are. */
export function includeOf(node: KeptDirective, state: State): Block[] {
  const { site, page } = state;
  const { call, children } = node;
  const path = call.argument?.text.trim() ?? "";
  const typed = optionsOf(call.options);
  const file = [fileAt(path, node, state), posix.join(posix.dirname(page.name), path)].find((one) =>
    page.exists(one),
  );
  if (!file || "literal" in typed || "code" in typed)
    return [directiveNode("include", { argument: path, options: typed })];

  const { syntax: named, parser, "heading-offset": typedOffset = 0, ...options } = typed;
  const isRst = /^re?st/i.test(String(named ?? parser ?? site.syntaxOf(file) ?? node.syntax));
  const isConverted = !file.startsWith("../") && isWhole(file, options, state);
  if (!isConverted && site.isPage(file)) {
    note(
      `The text of "${path}" is written out here, since the lines and markers of that page change.`,
      node,
      state,
    );
    return blocks(children, state);
  }

  // In reStructuredText a title's level depends on the page around it.
  const offset = {
    "heading-offset": raiseHeadings(children, isRst ? undefined : Number(typedOffset)) || undefined,
  };
  if (!isConverted) {
    const syntax = isRst ? "rst" : state.dialect;
    if (syntax === "shedu") return [directiveNode("include", { argument: path, options: typed })];
    note(
      `"${path}" is still read as ${syntax}, since it is outside the site or included in part.`,
      node,
      state,
    );
    return [directiveNode("include", { argument: path, options: { ...options, ...offset, syntax } })];
  }
  const to = newName(file, site);
  site.onConverted({ from: file, to, text: serialize(blocks(children, state)), isPage: false });
  const argument = path.replace(/[^/]*$/, () => posix.basename(to));
  return [
    directiveNode("include", {
      argument,
      options: { ...options, ...offset, lines: undefined, encoding: undefined },
    }),
  ];
}
