import { type Block, type Inline, n, textOf } from "@shedu/doctree";
import { collection, type Directive, directive, InputError, option } from "@shedu/engine";

export interface BlockKind {
  /** The tag of blocks that name none. Without it, each must name one. */
  tag?: string;
  /** Whether blocks are numbered unless they say otherwise. */
  numbered?: boolean;
}

export interface TaggedBlock {
  kind: string;
  tag: string;
  id: string;
  number: number;
  /** The author's title, for sorting. */
  name: string;
  /** The title as it is shown. */
  title: Inline[];
  body: Block[];
}

export const taggedBlocks = collection<TaggedBlock>("shedu/blocks");

const counters = (): Map<string, number> => new Map();

function fillTitle(format: string, tag: string, number: number, title: Inline[]): Inline[] {
  const fields = new Map([
    ["{tag}", tag],
    ["{initial}", [...tag][0]?.toUpperCase() ?? ""],
    ["{number}", String(number)],
  ]);
  const parts = (title.length > 0 ? format : format.replace(/[^\w}]*\{title\}\W*$/, ""))
    .split(/(\{\w+\})/)
    .filter(Boolean);
  return parts.flatMap((part) => (part === "{title}" ? title : n.text(fields.get(part) ?? part)));
}

export function blockDirective(
  kind: string,
  { tag: defaultTag, numbered = false }: BlockKind,
  format: string,
): Directive {
  const tag = option.string("What kind of block it is. Lists and numbers go by tag.");
  return directive({
    description: `A titled${numbered ? ", numbered" : ""} block, which \`${kind}list\` repeats.`,
    argument: "title",
    options: {
      title: option.string("Its title, if that is not the argument."),
      tag: defaultTag === undefined ? tag.required() : tag.default(defaultTag),
      numbered: option.flag("Numbers it among this page's blocks of its tag.").default(numbered),
      index: option.string("Entries for the general index, separated by commas."),
      label: option.string("Its label, as `name` is."),
      lid: option.string("Its label, likewise."),
    },
    body: "markup",
    async read({ argument, options, body }, page) {
      const name = [
        ...argument,
        ...(options.title ? await page.parseInline(`${argument.length > 0 ? " " : ""}${options.title}`) : []),
      ];
      if (name.length === 0 && !options.numbered)
        throw new InputError(`"${kind}" needs a title.`, { rule: "missing-option" });
      const counts = page.state(counters);
      const series = `${kind} ${options.tag} ${options.numbered}`;
      const number = (counts.get(series) ?? 0) + 1;
      counts.set(series, number);

      const id = page.uniqueId(kind);
      const title = options.numbered ? fillTitle(format, options.tag, number, name) : name;
      page.collect(taggedBlocks, { kind, tag: options.tag, id, number, name: textOf(name), title, body });
      const labels = [options.label ?? [], options.lid ?? []].flat();
      const entries = options.index ? await page.call("index", { argument: options.index }) : [];
      return n.admonition({ kind, id, labels, title }, [...entries, ...body]);
    },
  });
}
