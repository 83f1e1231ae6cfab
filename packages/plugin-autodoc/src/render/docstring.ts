import { type Block, type Inline, n, type Place, positionAt, type Snippet } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import type { Documentation } from "@shedu/python";
import { atColon, continued, type Item, isType, itemsOf, returnedItems } from "../docstrings/items.js";
import { type Passage, type Section, sectionsOf } from "../docstrings/sections.js";
import type { Entry } from "../entry.js";
import type { Settings } from "../options.js";
import { withOwnFootnotes } from "./footnotes.js";

type Field = [name: string, body: Block[], item?: Item];

const VALUE_KINDS = /^(attribute|data|property)$/;

/** Turns one docstring into nodes. Its sections become the fields and directives that an author could have typed. */
export class DocstringReader {
  readonly #docstring: Documentation;
  readonly #entry: Entry;
  readonly #options: Settings["docstrings"];
  readonly #page: Page;

  constructor(docstring: Documentation, entry: Entry, options: Settings["docstrings"], page: Page) {
    this.#docstring = docstring;
    this.#entry = entry;
    this.#options = options;
    this.#page = page;
  }

  async read(): Promise<Block[]> {
    const sections = sectionsOf(withOwnFootnotes(this.#docstring.text, this.#page), this.#options);
    const type = await this.#takeType(sections[0]);
    const blocks: Block[] = [];
    for (const section of sections) blocks.push(...(await this.#section(section)));
    return [...blocks, ...type];
  }

  /** Google's style starts the docstring of an attribute with its type: `int: The size.` */
  async #takeType(first: Section | undefined): Promise<Block[]> {
    const mayHaveType =
      VALUE_KINDS.test(this.#entry.kind) && this.#options.styles.length > 0 && first && !first.kind;
    const [type, rest] = (mayHaveType && atColon(first.lines[0] ?? "")) || [];
    if (!first || !type || !rest || !isType(type)) return [];
    first.lines[0] = rest;
    return this.#fields([["type", [n.paragraph(await this.#type(type, 0))]]]);
  }

  #place(row: number, column = 0): Place {
    const { file, line, column: margin } = this.#docstring;
    return { file, line: line + row, column: margin + column, includedFrom: this.#page.place };
  }

  #snippet({ lines, row, column }: Passage): Snippet {
    return { text: lines.join("\n"), place: this.#place(row, column) };
  }

  async #parse(passage: Passage): Promise<Block[]> {
    if (!passage.lines.some(Boolean)) return [];
    return this.#page.parse(this.#snippet(passage), { syntax: this.#options.syntax, sections: "own" });
  }

  /** Plain text is left for the `py` domain to link. */
  async #type(typed: string, row: number): Promise<Inline[]> {
    const { typeAliases, syntax } = this.#options;
    const text = typed.replace(/[\w.-]+/g, (word) =>
      Object.hasOwn(typeAliases, word) ? (typeAliases[word] ?? word) : word,
    );
    return text.includes("`")
      ? this.#page.parseInline({ text, place: this.#place(row) }, { syntax })
      : [n.text(text)];
  }

  #fields(fields: Field[]): Block[] {
    const list = n.definitionList(
      { kind: "fields" },
      fields.map(([name, body]) => [name, body]),
    );
    for (const [index, [, , item]] of fields.entries()) {
      const term = list.children[2 * index];
      if (term && item && this.#docstring.file)
        term.position = positionAt(this.#place(item.row, item.column));
    }
    return fields.length > 0 ? [list] : [];
  }

  /** `:param x:` and `:type x:`, or their like, for each item. */
  async #typedFields(items: Item[], word: string, typeWord: string): Promise<Block[]> {
    const fields: Field[] = [];
    for (const item of items) {
      const { name: names, type, description, row } = item;
      for (const name of names.split(/,\s*/)) {
        // A field's name is one word, and an author's slip must not be taken for a type before it.
        const label = name.replaceAll(" ", "\u00a0");
        fields.push([`${word} ${label}`, await this.#parse(description), item]);
        if (type) fields.push([`${typeWord} ${label}`, [n.paragraph(await this.#type(type, row))]]);
      }
    }
    return this.#fields(fields);
  }

  /** Items as `name (type) – description`, in a list if there are several. */
  async #listed(items: Item[]): Promise<Block[]> {
    const listed: Block[][] = [];
    for (const { name, type, description, row } of items) {
      const shown = type ? await this.#type(type, row) : [];
      const typed =
        shown.length === 1 && shown[0]?.type === "text"
          ? [n.emphasis(n.role("py:typename", shown[0].value))]
          : shown;
      const head = name ? [n.strong(name), ...(type ? [" (", ...typed, ")"] : [])] : typed;
      const [first, ...rest] = await this.#parse(description);
      const isJoined = first?.type === "paragraph" && head.length > 0;
      const lead = isJoined
        ? [n.paragraph([...head, " – ", ...first.children])]
        : [head.length > 0 ? n.paragraph(head) : [], first ?? []].flat();
      listed.push([...lead, ...rest]);
    }
    return listed.length > 1 ? [n.list({}, listed)] : listed.flat();
  }

  async #returns(section: Section): Promise<Block[]> {
    const items = returnedItems(section);
    const [only] = items;
    if (items.length > 1 || !only?.type || !this.#options.returnTypeField)
      return this.#fields([["returns", await this.#listed(items)]]);
    const body = await this.#listed([{ ...only, type: "" }]);
    const type: Field = ["rtype", [n.paragraph(await this.#type(only.type, only.row))]];
    return this.#fields(body.length > 0 ? [["returns", body], type] : [type]);
  }

  async #raises(section: Section): Promise<Block[]> {
    const fields: Field[] = [];
    for (const { type, description } of itemsOf(section, "types")) {
      const name = type.replace(/(?::[\w:]+:)?`+(?:[^`<]*<)?([^`>]*)>?`+/g, "$1");
      fields.push([`raises ${name}`, await this.#parse(description)]);
    }
    return this.#fields(fields);
  }

  /** An attribute that is a member too is described once, among the members. */
  async #objects(section: Section, kind: "attribute" | "method"): Promise<Block[]> {
    const blocks: Block[] = [];
    const isCall = kind === "method" && section.style === "google";
    for (const { name, type, description, row } of itemsOf(section, isCall ? "types" : "names")) {
      const member = this.#entry.members.find(({ path }) => path.slice(path.lastIndexOf(".") + 1) === name);
      if (member && kind === "attribute" && !member.docstrings.some(({ text }) => text)) {
        const { line, column } = this.#place(description.row, description.column);
        member.docstrings = [
          { file: this.#docstring.file, text: description.lines.join("\n"), line, column },
        ];
        if (!type.includes("`")) member.traits.type ??= type || undefined;
        continue;
      }
      const body = async (): Promise<Block[]> => [
        ...(await this.#parse(description)),
        ...(type && !isCall ? this.#fields([["type", [n.paragraph(await this.#type(type, row))]]]) : []),
      ];
      const options = {
        "no-index": kind === "method" || member !== undefined || this.#entry.traits["no-index"],
      };
      blocks.push(...(await this.#page.call(`py:${kind}`, { argument: name || type, options, body })));
    }
    return blocks;
  }

  /** NumPy's `See Also` lists names, each with a reason or without. */
  async #seeAlso(section: Section): Promise<Block[]> {
    const name = String.raw`(?::[\w:]+:\x60[~\w.-]+\x60|[\w.]+)`;
    const items = itemsOf(section, "names");
    if (
      section.style !== "numpy" ||
      !items.every((item) => new RegExp(`^${name}(, *${name})*,?$`).test(item.name))
    )
      return this.#parse(section);
    const blocks: Block[] = [];
    for (const item of items) {
      const links = (item.name.match(new RegExp(name, "g")) ?? []).flatMap((typed, index) => [
        ...(index > 0 ? [", "] : []),
        n.role("py:obj", typed.replace(/^:.*:`|`$/g, "")),
      ]);
      const below = {
        lines: ["", ...item.description.lines],
        row: item.row,
        column: item.description.column,
      };
      const reason = await this.#parse(continued(below, item.type));
      blocks.push(reason.length > 0 ? n.definitionList({}, [[links, reason]]) : n.paragraph(links));
    }
    return blocks;
  }

  async #section(section: Section): Promise<Block[]> {
    const { kind, title } = section;
    const page = this.#page;
    switch (kind) {
      case undefined:
        return this.#parse(section);
      case "parameters":
        return this.#typedFields(itemsOf(section, "names"), "param", "type");
      case "keywords":
        return this.#typedFields(itemsOf(section, "names"), "keyword-argument", "keyword-type");
      case "returns":
        return this.#returns(section);
      case "yields":
      case "typed items":
        return this.#fields([[kind === "yields" ? kind : title, await this.#listed(returnedItems(section))]]);
      case "warns":
      case "named items":
        return this.#fields([
          [title, await this.#listed(itemsOf(section, kind === "warns" ? "types" : "names"))],
        ]);
      case "raises":
        return this.#raises(section);
      case "attributes":
        return this.#options.attributesAsFields
          ? this.#typedFields(itemsOf(section, "names"), "ivar", "vartype")
          : this.#objects(section, "attribute");
      case "methods":
        return this.#objects(section, "method");
      case "seealso":
        return page.call("seealso", { body: () => this.#seeAlso(section) });
      case "examples":
      case "notes":
      case "references":
      case "text": {
        const [heading, body] = [page.translate(title), await this.#parse(section)];
        return (this.#options.boxed as string[]).includes(kind)
          ? [n.admonition({ kind: "note", title: heading }, body)]
          : [n.rubric(heading), ...body];
      }
      default:
        // Without the plugin for `todo`, the text must still show.
        return page.directive(kind)
          ? page.call(kind, { body: () => this.#parse(section) })
          : [n.admonition({ kind, title }, await this.#parse(section))];
    }
  }
}
