import { type Block, type Inline, n, walk } from "@shedu/doctree";
import { pythonScope } from "@shedu/domains";
import type { Page } from "@shedu/engine";
import { type Documentation, showingDocstring } from "@shedu/python";
import type { Entry } from "../entry.js";
import type { Settings } from "../options.js";
import { DocstringReader } from "./docstring.js";
import { checkParameters, joinFields, setKeywordsApart, withTypeFields } from "./fields.js";
import { linkToSource } from "./source-links.js";

/** What a directive adds to an object. Its members get only the `shared` options. */
export interface Manner {
  settings: Settings;
  shared: Record<string, boolean>;
  own?: Entry["traits"];
  body?(): Promise<Block[]>;
}

const typeNodes = (type: string): Inline => n.role("py:typename", type);

/** An object's description is no section of the page, so nothing in it starts one. */
function demoteHeadings(blocks: Block[]): void {
  for (const block of blocks)
    if (block.type === "heading") Object.assign(block, { type: "rubric", depth: undefined });
}

/** The sections of a module's docstring end with it. In Markdown they may start at `#`, but the page has its title. */
function placeHeadings(blocks: Block[], { docstrings }: Settings): void {
  const headings = blocks.filter((block) => block.type === "heading");
  const shift = Number(docstrings.syntax === "markdown" && headings.some(({ depth }) => depth === 1));
  for (const heading of headings)
    Object.assign(heading, { depth: Math.min(6, heading.depth + shift), isEnclosed: true });
}

/** Other plugins may change a docstring, or write one. */
async function shownDocstrings(
  { kind, module, path, docstrings }: Entry,
  page: Page,
): Promise<Documentation[]> {
  const shown: Documentation[] = [];
  for (const docstring of docstrings.length > 0
    ? docstrings
    : [{ file: undefined, text: "", line: 1, column: 1 }]) {
    const text =
      (await page.emit(showingDocstring, { kind, module, path, text: docstring.text })) ?? docstring.text;
    if (text) shown.push({ ...docstring, text });
  }
  return shown;
}

async function docstringBlocks(entry: Entry, { settings }: Manner, page: Page): Promise<Block[]> {
  const blocks: Block[] = [];
  for (const docstring of await shownDocstrings(entry, page))
    blocks.push(...(await new DocstringReader(docstring, entry, settings.docstrings, page).read()));
  if (entry.kind !== "module") demoteHeadings(blocks);
  else placeHeadings(blocks, settings);
  // On a page of reStructuredText, `highlight` says what language such a block is in.
  if (page.syntax !== "rst" && settings.docstrings.syntax === "rst")
    walk(blocks, (node) => {
      if (node.type === "code") node.lang ??= "python";
    });
  const joined = joinFields(blocks);
  if (settings.docstrings.styles.length > 0) setKeywordsApart(joined);
  if (settings.docstrings.checkParameters) checkParameters(joined, entry, page);
  return joined;
}

/** Signatures keep the short names of type aliases, and what those stand for is folded away below. */
function aliasNotes({ aliases = [] }: Entry, page: Page): Block[] {
  const lines = aliases.map(([name, type]) => n.paragraph([n.strong(name), " = ", typeNodes(type)]));
  return lines.length > 0
    ? [n.collapse({ title: page.translate("Types"), classes: ["python-aliases"] }, lines)]
    : [];
}

async function content(entry: Entry, manner: Manner, page: Page): Promise<Block[]> {
  const { settings, shared } = manner;
  const { bases, aliasOf } = entry;
  const blocks = [
    ...(bases
      ? [
          n.paragraph([
            `${page.translate("Bases")}: `,
            ...bases.flatMap((base, index) => (index > 0 ? [", ", typeNodes(base)] : [typeNodes(base)])),
          ]),
        ]
      : []),
    ...(await docstringBlocks(entry, manner, page)),
    ...((await manner.body?.()) ?? []),
    ...(aliasOf ? [n.paragraph([`${page.translate("alias of")} `, typeNodes(aliasOf)])] : []),
  ];
  const isTyped = settings.typehints === "description" || settings.typehints === "both";
  const own = isTyped ? withTypeFields(blocks, entry, settings) : blocks;
  const inner = { settings, shared: entry.borrowedFrom ? { ...shared, "no-contents-entry": true } : shared };
  const members: Block[] = [];
  for (const member of entry.members) members.push(...(await showEntry(member, inner, page)));
  const folded =
    entry.borrowedFrom && members.length > 0
      ? [n.collapse({ title: page.translate("Members") }, members)]
      : members;
  return [...own, ...aliasNotes(entry, page), ...folded];
}

/** Describes an object and its members through the directives of the `py` domain. */
export async function showEntry(entry: Entry, manner: Manner, page: Page): Promise<Block[]> {
  const { kind, module, path, signatures } = entry;
  const given = Object.entries({ ...entry.traits, ...manner.shared, ...manner.own });
  entry.traits = Object.fromEntries(given.filter(([, value]) => value !== false && value !== undefined));
  const scope = page.state(pythonScope);
  const outer = scope.names;
  scope.names = entry.names;
  const blocks = await page.call(`py:${kind}`, {
    argument:
      kind === "module"
        ? module
        : (signatures.length > 0 ? signatures : [""]).map((signature) => path + signature).join("\n"),
    options: { ...entry.traits, ...(kind !== "module" && { module }) },
    body: () => content(entry, manner, page),
  });
  scope.names = outer;
  linkToSource(blocks, entry, manner.settings, page);
  return blocks;
}
