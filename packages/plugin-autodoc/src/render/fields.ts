// The fields of a description, before the `py` domain gathers them under Parameters and Returns.
import { type Block, type NodeOf, n, textOf } from "@shedu/doctree";
import { didYouMean, type Page } from "@shedu/engine";
import { type Entry, entryName } from "../entry.js";
import type { Settings } from "../options.js";

type Fields = NodeOf<"definitionList">;

const PARAMETER = /^(param|parameter|arg|argument|keyword|kwarg|kwparam|key|keyword-argument)$/;
const TYPE = /^(type|paramtype|kwtype|keyword-type)$/;

const isFields = (block: Block | undefined): block is Fields =>
  block?.type === "definitionList" && block.kind === "fields";
const bare = (name: string): string => name.replace(/^[\\*]+/, "");

function termsOf(blocks: Block[]): Array<{ words: string[]; node: NodeOf<"definitionTerm"> }> {
  const terms = blocks
    .filter(isFields)
    .flatMap(({ children }) => children.filter((child) => child.type === "definitionTerm"));
  return terms.map((node) => ({ words: textOf(node).trim().split(/ +/), node }));
}

/** Lists of fields that follow one another are one list. */
export function joinFields(blocks: Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const last = joined.at(-1);
    if (isFields(block) && isFields(last)) last.children.push(...block.children);
    else joined.push(block);
  }
  return joined;
}

/** Where sections are read, `:keyword x:` is one of the "Keyword Arguments", as it is with Sphinx's Napoleon. */
export function setKeywordsApart(blocks: Block[]): void {
  const terms = termsOf(blocks);
  const names = new Set(
    terms.flatMap(({ words }) => (/^(keyword|kwarg|kwparam)$/.test(words[0] ?? "") ? words.slice(-1) : [])),
  );
  for (const {
    words: [first = "", ...rest],
    node,
  } of terms) {
    const word = TYPE.test(first) ? "keyword-type" : PARAMETER.test(first) ? "keyword-argument" : undefined;
    if (word && names.has(rest.at(-1) ?? "")) node.children = [n.text([word, ...rest].join(" "))];
  }
}

/** Warns of documented parameters that the signature lacks. One that takes `*args` or `**kwargs` may have any. */
export function checkParameters(blocks: Block[], entry: Entry, page: Page): void {
  const names = entry.parameters?.map(({ name }) => name);
  if (!entry.isCheckable || !names || names.some((name) => name.startsWith("*"))) return;
  for (const { words, node } of termsOf(blocks)) {
    const name = bare(words.at(-1) ?? "");
    if (
      words.length < 2 ||
      !PARAMETER.test(words[0] ?? "") ||
      !/^(?!self$|cls$)\w+$/.test(name) ||
      names.includes(name)
    )
      continue;
    page.warn(`"${entryName(entry)}" has no parameter "${name}".${didYouMean(name, names)}`, {
      rule: "unknown-parameter",
      at: node,
    });
  }
}

/** Adds a signature's annotations as the fields that its docstring lacks. */
export function withTypeFields(
  blocks: Block[],
  { parameters = [], returns, kind }: Entry,
  { typehintsFor }: Settings,
): Block[] {
  const terms = termsOf(blocks).map(({ words }) => words);
  const about = (name: string, pattern: RegExp): string[] | undefined =>
    terms.find(
      (words) => words.length > 1 && pattern.test(words[0] ?? "") && bare(words.at(-1) ?? "") === bare(name),
    );
  const fields: Array<[string, string | []]> = [];
  for (const { name, type } of parameters) {
    const described = about(name, PARAMETER);
    if (!type || about(name, TYPE) || (described?.length ?? 0) > 2 || (!described && typehintsFor !== "all"))
      continue;
    const spelling = described?.at(-1) ?? bare(name);
    if (!described) fields.push([`param ${spelling}`, []]);
    fields.push([`${described?.[0] === "keyword-argument" ? "keyword-type" : "type"} ${spelling}`, type]);
  }
  const has = (pattern: RegExp): boolean =>
    terms.some((words) => words.length === 1 && pattern.test(words[0] ?? ""));
  const isWanted =
    typehintsFor === "all" ||
    has(/^returns?$/) ||
    (typehintsFor === "documented_params" && returns !== "None");
  if (returns && isWanted && !has(/^rtype$/) && !/^(class|exception)$/.test(kind))
    fields.push(["rtype", returns]);
  if (fields.length === 0) return blocks;

  const added = n.definitionList({ kind: "fields" }, fields);
  const list = blocks.find(isFields);
  list?.children.push(...added.children);
  // Below the members that a page describes by hand, they would seem to be the last one's.
  const member = blocks.findIndex(({ type }) => type === "objectDescription");
  return list ? blocks : blocks.toSpliced(member < 0 ? blocks.length : member, 0, added);
}
