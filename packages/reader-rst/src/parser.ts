import type { Block, Inline, Place } from "@shedu/doctree";
import { InputError, type Parsing } from "@shedu/engine";
import { type Translate, translatorOf } from "@shedu/reading";
import { readBlock } from "./blocks/read-block.js";
import { readInlines } from "./inline/read-inlines.js";
import { type Passage, readTranslation } from "./inline/translate.js";
import { type Line, marginOf, placeIn } from "./lines.js";
import type { RstReaderOptions } from "./options.js";
import { compareOrder, type Entry, type Item, type PageRecord, pageRecord } from "./page-record.js";
import { Region } from "./region.js";

const MOST_LEVELS = 100;

const linesTo = (place: Place | undefined): number[] =>
  place ? [...linesTo(place.includedFrom), place.line] : [];

/** The state of parsing one text. */
export class Parser {
  readonly context: Parsing;
  readonly record: PageRecord;
  /** Held back until the end, since the body of an unknown directive is only tried. */
  readonly warnings: Array<{ message: string; rule: string; at: Place }> = [];
  readonly unknownRoles: Array<{ name: string; at: Place }> = [];
  readonly entries: Entry[] = [];
  readonly smartQuotes: boolean;
  defaultRole: string | undefined;
  /** What `rst-class` has left for the next block. */
  classes: string[] = [];
  /** The furthest line that has been reached. */
  reach = 1;
  /** Within a block that has sections of its own: their adornments, and how many such levels are open. */
  innerSections: { styles: string[]; base: number; level: number } | undefined;
  readonly #outerLines: number[];
  readonly #translate: Translate | undefined;
  #depth = 0;

  constructor(context: Parsing, { defaultRole, smartQuotes = true }: RstReaderOptions) {
    this.smartQuotes = smartQuotes;
    this.context = context;
    this.#translate = translatorOf(context);
    this.record = context.state(pageRecord);
    this.#outerLines = linesTo(this.isWholeFile ? context.place?.includedFrom : context.place);
    const earlier = this.record.defaultRoles.filter((change) => compareOrder(change, this) < 0);
    const change = earlier.sort(compareOrder).at(-1);
    this.defaultRole = change ? change.name : defaultRole;
  }

  get isWholeFile(): boolean {
    return this.context.kind === "page" || this.context.kind === "file";
  }

  /** Where the line at hand comes in the whole page. */
  get order(): number[] {
    return [...this.#outerLines, this.reach];
  }

  /** A place for a warning that is given after this text has been parsed. */
  lasting(place: Place): Place | undefined {
    return this.isWholeFile ? { ...this.context.place, ...place } : this.context.place;
  }

  add<Added extends Item>(item: Added): Added {
    this.entries.push(Object.assign<Item, { order: number[] }>(item, { order: this.order }));
    return item;
  }

  warn(message: string, rule: string, at: Line | Place): void {
    this.warnings.push({ message, rule, at: "text" in at ? placeIn(at) : at });
  }

  /** Warns if a construct is followed at once by something else. */
  expectBlankLine(region: Region, what: string): void {
    const line = region.peek();
    if (line && region.peek(-1))
      this.warn(`A blank line is needed after ${what}.`, "missing-blank-line", line);
  }

  blocks(lines: Line[], margin: number = marginOf(lines), allowsSections = false): Block[] {
    const region = new Region(lines, margin, allowsSections);
    this.fill(region);
    return region.blocks;
  }

  /** Its titles rank among themselves, under the section that the block stands in. */
  blocksWithOwnSections(lines: Line[]): Block[] {
    const outer = this.innerSections;
    const base = outer?.level ?? 0;
    this.innerSections = { styles: [], base, level: base };
    const blocks = this.blocks(lines, marginOf(lines), true);
    this.innerSections = outer;
    return blocks;
  }

  fill(region: Region): void {
    const first = region.next();
    if (!first) return;
    if (this.#depth++ > MOST_LEVELS) {
      throw new InputError(`Markup is nested more than ${MOST_LEVELS} levels deep.`, {
        rule: "limit",
        at: placeIn(first),
      });
    }
    for (let line = region.next(); line; line = region.next()) {
      this.reach = Math.max(this.reach, line.number);
      readBlock(line, region, this);
    }
    this.#depth--;
  }

  /** Inline markup, or its translation. `typed` is how a catalog has it, if not as the lines do. */
  passage(lines: Line[], typed?: string): Passage {
    const translation =
      lines[0] && this.#translate?.(typed ?? lines.map(({ text }) => text).join(" "), placeIn(lines[0]));
    return translation ? readTranslation(lines, translation, this) : { children: readInlines(lines, this) };
  }

  inlines(lines: Line[]): Inline[] {
    return this.passage(lines).children;
  }
}
