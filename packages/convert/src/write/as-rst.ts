import { type Block, type Node, n, textOf, walk } from "@shedu/doctree";
import { directiveNode } from "./calls.js";
import { note, type State, typedLines } from "./state.js";

const SUBSTITUTION = /\|([^|\s](?:[^|\n]*[^|\s])?)\|/g;
const DEFINITION = /^\.\. \|(.+?)\| .*(?:\n[ \t]+\S.*)*/gm;

/** The targets of the links in a block. The rest of the page, which had them, is Markdown now. */
function targetsFor(block: Node, source: string, state: State): string[] {
  const targets: string[] = [];
  const text = source.replace(/\s+/g, " ");
  walk(block, (node) => {
    if (node.type !== "link" && node.type !== "xref") return;
    const url = node.type === "link" ? node.url : `#${node.anchor}`;
    const shown = textOf(node).replace(/\s+/g, " ");
    const ends = (suffix: string): boolean =>
      text.includes(`${shown}${suffix}`) || text.includes(`${shown}\`${suffix}`);
    const alias = text.split(`\`${shown} <`)[1]?.match(/^([^>]+)_>`/)?.[1];
    const substituted = /^\|([^|]+)\|_(?!_)/.exec(typedLines(node, state)[0] ?? "")?.[1];
    const name = alias ?? substituted ?? (ends("_") ? shown : undefined);
    if (!alias && ends("__")) targets.push(...(/^\s*(?:__|\.\. __:) /m.test(source) ? [] : [`__ ${url}`]));
    else if (name && !text.includes(`_${name}:`)) targets.push(`.. _\`${name}\`: ${url}`);
  });
  return targets;
}

const definitionsIn = (text: string): Map<string | undefined, string> =>
  new Map([...text.matchAll(DEFINITION)].map(([definition, name]) => [name, definition]));

/** The definitions, from the block's own file or the config, of the substitutions that it uses. */
function substitutionsFor({ position }: Node, source: string, { page, site }: State): string[] {
  const used = new Set([...source.matchAll(SUBSTITUTION)].map(([, name]) => name));
  if (used.size === 0 || position?.file === undefined) return [];
  const definitions = definitionsIn(`${site.prolog}\n\n${page.readText(position.file)}`);
  return [...used].flatMap((name) => definitions.get(name) ?? []);
}

/** Markdown has no substitutions. That matters for those of the config, such as a version, which will change. */
export function noteSiteSubstitutions(file: string, { page, site }: State): void {
  const defined = definitionsIn(site.prolog);
  for (const [row, text] of (defined.size > 0 ? page.readText(file).split("\n") : []).entries()) {
    for (const { 0: typed, 1: name, index } of text.matchAll(SUBSTITUTION)) {
      const at = { file, line: row + 1, column: index + 1 };
      if (defined.has(name))
        page.warn(`${typed} is written out, and no longer follows the config.`, {
          rule: "not-converted",
          at,
        });
    }
  }
}

/** Keeps a block of reStructuredText as it was typed, and lists it. */
export function asRst(block: Node, what: string, state: State): Block {
  const source = block.type === "keptDirective" ? block.call.source : typedLines(block, state).join("\n");
  const definitions = [...targetsFor(block, source, state), ...substitutionsFor(block, source, state)];
  walk(block, (node) => {
    const footnote = node.type === "footnoteReference" && state.footnotes.get(node.identifier);
    if (footnote) footnote.keptReferences++;
  });
  note(`${what} has no Markdown form, and stays in an eval-rst block.`, block, state);
  const text = `${source.trimEnd()}\n\n${definitions.join("\n")}`.trimEnd();
  return directiveNode("eval-rst", { body: [n.code({ lang: "rst" }, text)] });
}
