import type { Node } from "@shedu/doctree";
import type { Output } from "@shedu/engine";
import { shortHash } from "@shedu/writing";
import {
  BookmarkEnd,
  BookmarkStart,
  BuilderElement,
  type FileChild,
  type ParagraphChild,
  type XmlComponent,
} from "docx";
import { Numberings } from "./numberings.js";
import { xmlOf } from "./settle.js";

/** A name that Word accepts whatever the id. The underscore keeps it out of the reader's list of bookmarks. */
export const bookmarkName = (page: string, id = ""): string => `_Ref_${shortHash(page)}${shortHash(id)}`;

/** What the pages of one document share. It numbers all that the library would number at random, or twice. */
export class Book {
  readonly output: Output;
  /** The document's path in the output folder. */
  readonly file: string;
  /** The paper less its margins. */
  readonly textArea: { width: number; height: number };
  /** The bookmarks that exist and that something links to. */
  readonly bookmarks = new Set<string>();
  readonly footnotes = new Map<number, FileChild[]>();
  readonly numberings = new Numberings();
  /** The id of each external address. The text and the footnotes keep a list each. */
  readonly addresses = { text: new Map<string, string>(), notes: new Map<string, string>() };
  /** XML that replaces the elements made by `verbatim`, once the document is written. */
  readonly #fragments: Buffer[] = [];
  /** The number of each of Word's footnotes, by its definition. */
  readonly footnoteNumbers = new Map<Node, number>();
  #lastId = 0;

  constructor(output: Output, file: string, textArea: Book["textArea"]) {
    this.output = output;
    this.file = file;
    this.textArea = textArea;
  }

  nextId(): number {
    return ++this.#lastId;
  }

  bookmark(name: string, content: ParagraphChild[] = []): ParagraphChild[] {
    const id = this.nextId();
    return [new BookmarkStart(name, id), ...content, new BookmarkEnd(id)];
  }

  verbatim(xml: string): ParagraphChild {
    return element("verbatim", { index: String(this.#fragments.push(Buffer.from(xml)) - 1) });
  }

  /** Turns a finished block or row into its XML at once, and keeps that off the heap. */
  settled<Made extends XmlComponent>(made: Made): Made {
    const xml = xmlOf(made);
    if (xml === undefined) return made;
    return element("verbatim", { index: String(this.#fragments.push(this.filledIn(xml)) - 1) }) as Made;
  }

  /** The library's XML, with what its placeholders stand for. */
  filledIn(xml: string): Buffer<ArrayBuffer> {
    const parts = this.numberings.resolve(xml).split(/<verbatim index="(\d+)"\/>/);
    return Buffer.concat(
      parts.flatMap((part, index) =>
        index % 2 === 0 ? Buffer.from(part) : (this.#fragments[Number(part)] ?? []),
      ),
    );
  }

  externalLink(url: string, part: keyof Book["addresses"], children: ParagraphChild[]): ParagraphChild {
    const id = this.addresses[part].get(url) ?? `Link${this.nextId()}`;
    this.addresses[part].set(url, id);
    return element("w:hyperlink", { "r:id": `rId${id}` }, children);
  }
}

/** The library's own links take random ids, and give an image within them a relationship that does not exist. */
export const internalLink = (bookmark: string, children: ParagraphChild[]): ParagraphChild =>
  element("w:hyperlink", { "w:anchor": bookmark }, children);

function element(
  name: string,
  attributes: Record<string, string>,
  children: ParagraphChild[] = [],
): ParagraphChild {
  const keyed = Object.fromEntries(Object.entries(attributes).map(([key, value]) => [key, { key, value }]));
  return new BuilderElement({ name, attributes: keyed, children } as ConstructorParameters<
    typeof BuilderElement
  >[0]);
}
