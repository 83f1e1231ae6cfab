import { type Block, type Inlines, type NodeOf, n, walk } from "@shedu/doctree";
import { option, type Page } from "@shedu/engine";
import type { IndexEntry } from "@shedu/standard";
import { sphinxId } from "@shedu/standard";

const sameAs = (name: string): ReturnType<typeof option.flag> => option.flag(`The same as \`${name}\`.`);

/** The options of every directive that describes an object. Sphinx has spelled each in two ways. */
export const objectOptions = {
  "no-index": option.flag("Shows it without making it a target or an index entry."),
  "no-index-entry": option.flag("Leaves it out of the general index."),
  "no-contents-entry": option.flag("Leaves it out of tables of contents."),
  "no-typesetting": option.flag("Makes it a target and an index entry, but shows nothing."),
  "single-line-parameter-list": option.flag("Accepted for Sphinx's sake: it is the default."),
  "single-line-type-parameter-list": option.flag("Accepted for Sphinx's sake: it is the default."),
  noindex: sameAs("no-index"),
  noindexentry: sameAs("no-index-entry"),
  nocontentsentry: sameAs("no-contents-entry"),
};

export type ObjectOptions = Record<keyof typeof objectOptions, boolean>;

export const signatures = option.string("Its signature, or several on lines of their own.").required();

/** A backslash at the end of a line continues a signature. Others are kept, but for one that escapes markup: `\*args`. */
export const signatureLines = (argument: string): string[] =>
  argument
    .replace(/\\\n\s*/g, "")
    .split("\n")
    .map((line) => line.trim().replace(/("[^"]*"|'[^']*')|\\([*_[\]])/g, "$1$2"))
    .filter(Boolean);

/** One signature, once it is understood. */
export interface Described {
  content: Inlines;
  /** The names that it defines, each with the text from which its anchor is made. */
  names?: Array<{
    kind: string;
    name: string;
    type: string;
    anchor: string;
    isAlias?: boolean;
    isShared?: boolean;
  }>;
  indexed?: IndexEntry[];
  /** What tables of contents call it. */
  summary?: string;
}

/** An anchor as Sphinx would make it. */
export function claimAnchor(text: string, page: Page): string {
  const id = sphinxId(text);
  return id ? page.claimId(id) : page.uniqueId("id");
}

/** The nodes of some signatures. A name that several of them have is defined by the first. */
export function signatureNodes(all: Described[], options: ObjectOptions, page: Page): NodeOf<"signature">[] {
  const isTarget = !(options["no-index"] || options.noindex);
  const defined = new Set<string>();
  return all.map(({ content, names = [], indexed, summary }) => {
    const fresh = isTarget ? names.filter(({ name }) => !defined.has(name) && defined.add(name)) : [];
    // Each name has an anchor, but as in Sphinx all references go to the first.
    const [first, ...others] = fresh.flatMap(({ anchor, isAlias }) =>
      isAlias ? [] : { id: claimAnchor(anchor, page) },
    );
    const defines = fresh.map(({ anchor: _, ...name }) => name);
    return {
      type: "signature",
      ...(first && { ...first, defines }),
      ...(first && !(options["no-index-entry"] || options.noindexentry) && { indexed }),
      ...(first && !(options["no-contents-entry"] || options.nocontentsentry) && { name: summary }),
      children: [...others.map(n.target), ...n.paragraph(content).children],
    };
  });
}

export function description(
  kind: string,
  heads: NodeOf<"signature">[],
  body: Block[],
  options: ObjectOptions,
): Block {
  const node: Block = { type: "objectDescription", kind, children: [...heads, ...body] };
  return options["no-typesetting"] ? n.container({}, targetsIn(node)) : node;
}

/** All that links can point to in a description, without what shows. */
function targetsIn(description: Block): Block[] {
  const targets: Block[] = [];
  walk(description, ({ id, labels, defines, indexed }) => {
    if (id ?? labels ?? defines ?? indexed) targets.push(n.target({ id, labels, defines, indexed }));
  });
  return targets;
}

/** Reads a body with some state changed, and then puts that back. */
export async function within<State extends object>(
  state: State,
  changes: Partial<State>,
  read: () => Promise<Block[]>,
): Promise<Block[]> {
  const before = Object.fromEntries(Object.keys(changes).map((key) => [key, state[key as keyof State]]));
  Object.assign(state, changes);
  return read().finally(() => Object.assign(state, before));
}

export const dotted = (...parts: Array<string | undefined>): string => parts.filter(Boolean).join(".");
