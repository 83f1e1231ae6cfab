import { posix } from "node:path";
import { type Node, placeOf } from "@shedu/doctree";
import type { Page } from "@shedu/engine";

/** A file in Shedu's Markdown. Paths are from the source folder. */
export interface Converted {
  from: string;
  to: string;
  text: string;
  /** It was read as a page, and not through an include. */
  isPage: boolean;
}

export interface Site {
  dialect: string;
  prolog: string;
  isPage(file: string): boolean;
  syntaxOf(file: string): string | undefined;
  onConverted(file: Converted): void;
}

export interface Footnote {
  label: string;
  /** How many references it has, and how many of them have stayed reStructuredText. */
  references: number;
  keptReferences: number;
}

/** What the writing of one page shares. */
export interface State {
  readonly page: Page;
  readonly site: Site;
  /** The dialect that the page's Markdown is in. */
  readonly dialect: string;
  /** By their identifiers. */
  readonly footnotes: ReadonlyMap<string, Footnote>;
  /** The anchors that links within the page lead to. */
  readonly linked: ReadonlySet<string | undefined>;
  /** The language of code that names none. */
  language: string | undefined;
}

export const html = (value: string): { type: "html"; value: string } => ({ type: "html", value });

/** Lists something that the new page does not say as the old one did. */
export function note(message: string, at: Node, { page }: State): void {
  page.warn(message, { rule: "not-converted", at });
}

/** A page ends in `.md`. Any other file keeps its name, unless that would have it read in its old syntax. */
export function newName(file: string, site: Site): string {
  const stem = file.slice(0, file.length - posix.extname(file).length);
  if (site.isPage(file)) return `${stem}.md`;
  return /\.md$/i.test(file) || !site.syntaxOf(file) ? file : `${stem}.md.inc`;
}

/** The file that a path means where a node was typed, from the source folder. */
export function fileAt(path: string, node: Node, { page }: State): string {
  const folder = path.startsWith("/") ? "." : posix.dirname(placeOf(node)?.file ?? page.name);
  return posix.join(folder, path);
}

/** A path or address, with the new suffix if it names a page's source. */
export function renamed(address: string, node: Node, state: State): string {
  return address.replace(/^([^?#:]*)\.\w+(?=[?#]|$)/, (path, stem) =>
    state.site.isPage(fileAt(path, node, state)) ? `${stem}.md` : path,
  );
}

/** The lines that a node was typed on, from its own column. */
export function typedLines({ position }: Node, { page }: State): string[] {
  if (position?.file === undefined) return [];
  const lines = page
    .readText(position.file)
    .split("\n")
    .slice(position.start.line - 1, position.end.line);
  return lines.map((line) => line.slice(position.start.column - 1));
}
