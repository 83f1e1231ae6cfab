import { walk } from "@shedu/doctree";
import type { SiteOutput } from "@shedu/engine";
import { type Chapter, imageFacts, shortHash } from "@shedu/writing";

interface Item {
  type: string;
  content: string | Uint8Array;
  properties?: string[];
}

/** What a handler works with. */
export interface State {
  book: Book;
  chapter: Chapter;
  /** The ids that the chapter has so far. */
  written: Set<string>;
  isInLink?: boolean;
}

/** The kinds of image that every reading system must show. */
const IMAGE_TYPES = new Map(
  Object.entries({
    gif: "image/gif",
    jpg: "image/jpeg",
    png: "image/png",
    svg: "image/svg+xml",
    webp: "image/webp",
  }),
);

/** EPUB allows no DTD, and holds SVG to version 1.1. These are the later attributes that drawing programs write. */
const strictSvg = (svg: string): string =>
  svg
    .replace(/<!DOCTYPE[^>[]*>/, "")
    .replace(/<[a-z][^<>]*>/gi, (start) =>
      start.replace(
        / (font-variant="(?!small-caps)|(aria-[a-z]+|data-[\w-]+|paint-order|role)=")[^"]*"/g,
        "",
      ),
    );

/** An id that needs no escaping in a URL. */
export const anchorOf = (id: string): string => (/^[a-z][\w.-]*$/i.test(id) ? id : `a${shortHash(id)}`);

/** The files of a publication, in the order in which they are read. */
export class Book {
  readonly output: SiteOutput;
  readonly chapters: readonly Chapter[];
  readonly title: string;
  readonly items = new Map<string, Item>();
  readonly #ids = new Map<string, Set<string | undefined>>();

  constructor(output: SiteOutput, chapters: readonly Chapter[], title: string) {
    this.output = output;
    this.chapters = chapters;
    this.title = title;
    for (const { name, tree } of chapters) {
      const ids = new Set<string | undefined>();
      walk(tree, ({ id }) => void ids.add(id));
      this.#ids.set(name, ids);
    }
  }

  fileOf(page: string): string {
    return `${
      page
        .match(/[a-z\d]+/gi)
        ?.join("-")
        .slice(-40) ?? "page"
    }-${shortHash(page).slice(0, 6)}.xhtml`;
  }

  /** The address of a page or of a node on it, if the book has that page. */
  urlOf(page: string, id?: string): string | undefined {
    const ids = this.#ids.get(page);
    return ids && this.fileOf(page) + (id !== undefined && ids.has(id) ? `#${anchorOf(id)}` : "");
  }

  addPage(path: string, content: string, properties: string[] = []): void {
    this.items.set(path, { type: "application/xhtml+xml", content, properties });
  }

  /** Returns its path, unless it is of a kind that EPUB does not take. */
  addImage(bytes: Uint8Array, properties?: string[]): string | undefined {
    const kind = imageFacts(bytes).kind ?? "";
    const [type, path] = [IMAGE_TYPES.get(kind), `images/${shortHash(bytes)}.${kind}`];
    const content = kind === "svg" ? strictSvg(new TextDecoder().decode(bytes)) : bytes;
    if (type && !this.items.has(path)) this.items.set(path, { type, content, properties });
    return type && path;
  }
}
