import { type Chapter, isRightToLeft, subtitleOf } from "@shedu/writing";
import { blocksOf } from "./blocks.js";
import type { Book } from "./book.js";
import { familiesOf } from "./fonts.js";
import type { PdfOptions } from "./index.js";
import { addImage } from "./pictures.js";
import { apply, call, content, named, string } from "./typst.js";

const PAPERS = { a4: "a4", a5: "a5", b5: "iso-b5", letter: "us-letter", legal: "us-legal" };

const optional = (value: string | undefined): string => (value ? string(value) : "none");
const languageOf = (tag: string): string => string(/^[a-z]{2,3}\b/i.exec(tag)?.[0].toLowerCase() ?? "en");

/** What the theme and a template can import from `settings.typ`. */
export function settingsOf(book: Book, options: PdfOptions): string {
  const { output } = book;
  const { title = output.settings.title, paper = "a4", fontSize = 10.5, contentsDepth = 2, logo } = options;
  const settings = named({
    title: string(title),
    subtitle: optional(subtitleOf(output)),
    author: optional(options.author),
    version: optional(options.version),
    logo: logo === undefined ? "none" : addImage(output.readBytes(logo), book),
    paper: string(PAPERS[paper]),
    size: `${fontSize}pt`,
    language: languageOf(output.settings.language),
    contents: string(output.translate("Contents")),
    depth: contentsDepth,
    fonts: apply("", [], familiesOf(options)),
  });
  return `#let settings = (${settings.join(", ")})`;
}

export const importsOf = ({ template }: PdfOptions): string =>
  ["theme.typ", ...(template ? ["template.typ"] : [])].map((file) => `#import "/${file}": *\n`).join("");

const isIndex = ({ tree }: Chapter): boolean =>
  tree.children.some(({ classes }) => classes?.includes("index-entries"));

function chapterOf(chapter: Chapter, book: Book, isUnnumbered: boolean): string {
  const { name, tree, language } = chapter;
  const { output } = book;
  const state = { book, chapter, depth: 0, isUnnumbered };
  const split = tree.children.findIndex((node) => chapter.levels.has(node)) + 1;
  // Whatever stands before the title, such as a logo, would be left on the page before.
  const [title = [], before, after] = [
    tree.children[split - 1],
    tree.children.slice(0, Math.max(0, split - 1)),
    tree.children.slice(split),
  ];
  const head = blocksOf({ children: [title].flat() }, state) + book.anchor(name, "");
  // The letters of an index are no sections of the book.
  const rest = isIndex(chapter) ? after.map((node) => (node.type === "heading" ? { ...node } : node)) : after;
  const body = blocksOf({ children: [...before, ...rest] }, state) + book.leftOver(chapter);
  const whole = `${head}\n\n${isIndex(chapter) ? call("index", [content(body)]) : body}`;
  if (language === output.settings.language) return whole;
  return `#[#set text(lang: ${languageOf(language)}, dir: ${isRightToLeft(language) ? "rtl" : "ltr"})\n${whole}]`;
}

/** Each chapter as Typst, with the index last. Typst numbers the sections, unless a toctree of the site does. */
export function sourcesOf(chapters: readonly Chapter[], book: Book): string[] {
  const hasOwnNumbers = chapters.some(({ levels }) =>
    [...levels.keys()].some((node) => "number" in node && node.number),
  );
  const parents = new Set(chapters.flatMap(({ above }) => above));
  const { output } = book;
  const isGeneratedList = ({ name, above }: Chapter): boolean =>
    above.length === 0 && !parents.has(name) && output.page(name)?.file === undefined;
  return chapters
    .toSorted((left, right) => Number(isIndex(left)) - Number(isIndex(right)))
    .map((chapter) =>
      chapterOf(
        chapter,
        book,
        hasOwnNumbers || isGeneratedList(chapter) || chapter.name === output.settings.root,
      ),
    );
}
