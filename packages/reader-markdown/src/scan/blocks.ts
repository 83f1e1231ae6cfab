import type { Draft } from "../parse/draft.js";
import { NESTING_LIMIT, nestedTooDeeply, type Reading } from "../reading.js";
import type { Line, Source, Span } from "../source.js";
import { closesFence, fenceInRawBody, OPENING_FENCE } from "./code-fence.js";
import {
  CLOSING_COLONS,
  type Container,
  closedDirective,
  continues,
  type OpenDirective,
  openContainer,
  openItem,
  THEMATIC_BREAK,
} from "./containers.js";
import { Cursor } from "./cursor.js";
import { holdsFence, warnOfStrayFence, warnOfUnclosedDirective } from "./fence-warnings.js";
import { type DirectiveMark, Findings, type OwnMark } from "./findings.js";
import { htmlBlockAt } from "./html.js";
import { trailingLabels } from "./labels.js";
import { startsTable } from "./table.js";
import { type Paragraph, takeTerms } from "./terms.js";

/** The block that takes the lines of the innermost container. */
type Leaf =
  | Paragraph
  | { kind: "table" }
  | { kind: "code"; fence: string; start: number }
  | { kind: "html"; closing?: RegExp; lines: Line[] }
  | OwnMark;

const ATX_HEADING = /#{1,6}(?![^ \t\n])/y;
const CLOSING_HASHES = /[ \t]#+$/;
const UNDERLINE = /(?:=+|-+)[ \t]*(?![^\n])/y;
const LINK_DEFINITION = /\[(?:[^[\]\\\n]|\\.)+\]:[ \t]*(?:<.*>|\S+)(?:[ \t]+["'(].*["')])?[ \t]*(?![^\n])/y;
const DESCRIPTION = /.[ \t]+\S/y;

/** Follows CommonMark's block structure line by line, to find what the dialect adds and hide it in the draft. */
export function scanBlocks(lines: readonly Span[], draft: Draft, reading: Reading): Findings {
  return new BlockScanner(draft, reading).scan(lines);
}

class BlockScanner {
  readonly #reading: Reading;
  readonly #source: Source;
  readonly #draft: Draft;
  readonly #found: Findings;
  readonly #cursor: Cursor;
  readonly #open: Container[] = [];
  /** How many of the open containers the current line is in. */
  #matched = 0;
  #leaf: Leaf | undefined;
  /** The last paragraph, while only blank lines have followed it: it may yet turn out to be terms. */
  #pending: Paragraph | undefined;
  /** The last directive to be closed, if its closing fence may have been meant for one in its raw body. */
  #cutShort: DirectiveMark | undefined;

  constructor(draft: Draft, reading: Reading) {
    this.#reading = reading;
    this.#source = reading.source;
    this.#draft = draft;
    this.#found = new Findings(draft);
    this.#cursor = new Cursor(reading.source.text);
  }

  scan(lines: readonly Span[]): Findings {
    for (const { start, end } of lines) {
      // What follows the last line end is no line.
      if (start === this.#source.text.length) break;
      this.#cursor.startLine(start, end);
      this.#scanLine();
    }
    this.#matched = 0;
    this.#startBlock();
    return this.#found;
  }

  #scanLine(): void {
    const cursor = this.#cursor;
    const open = this.#open;
    let inDirective = false;
    this.#matched = 0;
    for (const container of open) {
      if (!continues(container, cursor)) break;
      inDirective ||= container.kind === "directive";
      this.#matched++;
    }
    const leaf = this.#matched === open.length ? this.#leaf : undefined;
    if (inDirective && this.#scanDirectiveLine(leaf)) return;
    if (leaf?.kind === "own" && this.#continueOwn(leaf)) return;

    if (leaf?.kind === "code") {
      if (closesFence(cursor, leaf.fence)) this.#leaf = undefined;
    } else if (leaf?.kind === "html" && (leaf.closing || !cursor.blank)) {
      leaf.lines.push(cursor.rest);
      if (leaf.closing?.test(this.#source.slice(cursor.rest))) this.#leaf = undefined;
    } else if (cursor.blank) this.#closeUnmatched();
    else {
      const interrupts = leaf?.kind === "paragraph";
      while (cursor.indent < 4 && this.#openContainer(interrupts));
      if (!cursor.blank && !(cursor.indent < 4 ? this.#openLeaf() : this.#openIndented())) this.#addText();
    }
  }

  #continueOwn({ block, lines }: OwnMark): boolean {
    const taken = block.takes?.(this.#cursor);
    if (taken) lines.push(this.#cursor.rest);
    if (taken !== "more") this.#closeLeaf();
    return taken !== undefined;
  }

  /** Gives the line to the directives that it is in. Returns true if it is a closing fence or in a raw body. */
  #scanDirectiveLine(leaf: Leaf | undefined): boolean {
    const cursor = this.#cursor;
    const shielded = leaf?.kind === "code" || (leaf?.kind === "html" && leaf.closing !== undefined);
    const closed = shielded ? -1 : closedDirective(this.#open, this.#matched);
    let innermost: OpenDirective | undefined;
    for (const [index, container] of this.#open.entries()) {
      if (index === this.#matched || (closed >= 0 && index > closed)) break;
      if (container.kind !== "directive") continue;
      const { dropped, mark } = container;
      mark.lines.push({ start: dropped.end, end: cursor.end });
      if (dropped.start < dropped.end && index !== closed) this.#draft.replace(dropped, "");
      innermost = container;
    }
    if (!innermost) return false;

    if (closed >= 0) {
      // The parser would take the fence for more HTML.
      const html = this.#leaf?.kind === "html" ? this.#leaf.lines : [];
      const [first, ...others] = html;
      if (first) this.#found.hide({ kind: "html", lines: html }, [this.#source.trim(first), ...others]);
      this.#matched = closed + 1;
      if (innermost.mark.box) this.#open.length = this.#matched;
      this.#startBlock();
      this.#open.pop();
      this.#cutShort = holdsFence(innermost.mark, this.#source) ? innermost.mark : undefined;
      const fence = { start: innermost.dropped.start, end: cursor.end };
      this.#found.hide({ kind: "closing-fence", lines: [fence] }, [fence]);
      return true;
    }

    const { body } = innermost.mark;
    if (!body) return false;
    body.push(cursor.rest);
    this.#draft.blank(cursor.rest);
    if (leaf?.kind !== "code") {
      const fence = fenceInRawBody(cursor, !innermost.hasContent, this.#source);
      if (fence) this.#leaf = { kind: "code", fence, start: cursor.next };
    } else if (closesFence(cursor, leaf.fence)) this.#leaf = undefined;
    innermost.hasContent ||= !cursor.blank;
    return true;
  }

  #openContainer(interrupts: boolean): boolean {
    const cursor = this.#cursor;
    const start = cursor.next;
    const container = this.#reading.grammar.dialect.descriptionMarkers.includes(cursor.character ?? "\n")
      ? this.#openDescription()
      : openContainer(cursor, interrupts, this.#source.text);
    if (container) this.#push(container, start);
    return container !== undefined;
  }

  #openDescription(): Container | undefined {
    const cursor = this.#cursor;
    if (!cursor.match(DESCRIPTION)) return undefined;
    const follows = this.#open[this.#matched]?.kind === "description";
    const paragraph = this.#leaf?.kind === "paragraph" ? this.#leaf : this.#pending;
    const terms = paragraph ? takeTerms(paragraph, this.#open, this.#matched) : [];
    if (terms.length === 0 && !follows) return undefined;
    for (const lines of terms) this.#found.hide({ kind: "term", lines }, lines);
    this.#found.descriptions.add(cursor.next);
    this.#draft.replace({ start: cursor.next, end: cursor.next + 1 }, "+");
    return openItem("description", 1, cursor);
  }

  /** Starts the block that the line opens, if it is not text. */
  #openLeaf(): boolean {
    const cursor = this.#cursor;
    const source = this.#source;
    const line = { start: cursor.next, end: cursor.end };
    if (this.#openOwn(line)) return true;
    switch (cursor.character) {
      case "#": {
        const hashes = cursor.match(ATX_HEADING)?.[0];
        if (!hashes) return false;
        this.#startBlock();
        const { start, end } = source.trim({ start: line.start + hashes.length, end: line.end });
        const closing =
          source.text[end - 1] === "#" ? source.slice({ start, end }).search(CLOSING_HASHES) : -1;
        this.#addHeading([{ start, end: closing < 0 ? end : start + closing }]);
        return true;
      }
      case "`":
      case "~": {
        const fence = cursor.match(OPENING_FENCE)?.[0];
        return fence !== undefined && this.#startBlock({ kind: "code", fence, start: line.start });
      }
      case "<": {
        const html = htmlBlockAt(cursor, this.#paragraph() !== undefined);
        if (!html) return false;
        const ended = html.closing?.test(source.slice(line));
        return this.#startBlock(
          ended ? undefined : { kind: "html", closing: html.closing, lines: [cursor.rest] },
        );
      }
      case ":":
        return this.#openDirective(line) || this.#openTable(line);
      case "|":
        return this.#openTable(line);
      case "=":
      case "-":
        if (this.#underline() || this.#openTable(line)) return true;
        return cursor.match(THEMATIC_BREAK) !== null && this.#startBlock();
      case "*":
      case "_":
        return cursor.match(THEMATIC_BREAK) !== null && this.#startBlock();
      default:
        return false;
    }
  }

  #openOwn(line: Span): boolean {
    const cursor = this.#cursor;
    const rules = this.#reading.grammar.blocks.get(cursor.character);
    if (!rules) return false;
    const atHand = { ...line, cursor, isInParagraph: this.#leaf?.kind === "paragraph" };
    for (const rule of rules) {
      const block = rule.open(atHand, this.#reading);
      if (block) return this.#startBlock({ kind: "own", block, lines: [line] });
    }
    return false;
  }

  #openIndented(): boolean {
    const cursor = this.#cursor;
    const line = {
      start: cursor.next,
      end: cursor.end,
      cursor,
      isInParagraph: this.#leaf?.kind === "paragraph",
    };
    const block = this.#reading.grammar.dialect.indentedLine?.(line, this.#reading);
    return block !== undefined && this.#startBlock({ kind: "own", block, lines: [cursor.rest] });
  }

  #openDirective(line: Span): boolean {
    const cursor = this.#cursor;
    const { directiveLine } = this.#reading.grammar.dialect;
    if (!directiveLine) return false;
    const opening = directiveLine(line, this.#reading);
    if (!opening) {
      if (cursor.match(CLOSING_COLONS)) warnOfStrayFence(line, this.#open, this.#cutShort, this.#reading);
      return false;
    }
    const mark: DirectiveMark = { kind: "directive", ...opening, lines: [line] };
    this.#found.hide(mark, [line]);
    if (mark.colons === 2) return this.#startBlock();
    if (!mark.box && this.#reading.context.directive(mark.name)?.body === "raw") mark.body = [];
    const { indent } = cursor;
    this.#push({ kind: "directive", mark, indent, dropped: line, closing: 0, hasContent: false }, line.start);
    return true;
  }

  /** The paragraph that the current line is in, other than by laziness. */
  #paragraph(): Paragraph | undefined {
    return this.#leaf?.kind === "paragraph" && this.#matched === this.#open.length ? this.#leaf : undefined;
  }

  #openTable(delimiter: Span): boolean {
    const lines = this.#paragraph()?.lines;
    const header = lines?.at(-1);
    if (!header || header.indented || !startsTable(header, delimiter, this.#source)) return false;
    lines?.pop();
    this.#startBlock({ kind: "table" });
    this.#found.texts.push({ lines: [header], row: true });
    return true;
  }

  #underline(): boolean {
    const lines = this.#paragraph()?.lines;
    if (!lines?.length || !this.#cursor.match(UNDERLINE)) return false;
    this.#leaf = undefined;
    this.#addHeading(lines);
    return true;
  }

  #addHeading(lines: Span[]): void {
    const last = lines.at(-1);
    const trailing =
      last && this.#reading.grammar.dialect.hasHeadingLabels ? trailingLabels(last, this.#source) : undefined;
    if (last && trailing && trailing.span.start > last.start) {
      last.end = trailing.span.start;
      this.#draft.blank(trailing.span);
      this.#found.headingLabels.set(this.#cursor.end, trailing.labels);
    }
    this.#found.texts.push({ lines });
  }

  #addText(): void {
    const cursor = this.#cursor;
    const line = { start: cursor.next, end: cursor.end, depth: this.#matched, indented: cursor.indent >= 4 };
    if (this.#leaf?.kind !== "paragraph") {
      if (this.#leaf?.kind === "table" && this.#matched === this.#open.length && !line.indented) {
        this.#found.texts.push({ lines: [line], row: true });
        return;
      }
      this.#startBlock(
        line.indented ? undefined : { kind: "paragraph", lines: [], parent: this.#open[this.#matched - 1] },
      );
    }
    if (this.#leaf?.kind !== "paragraph") return;
    const { lines } = this.#leaf;
    if (lines.length > 0 || cursor.character !== "[" || !cursor.match(LINK_DEFINITION)) lines.push(line);
  }

  #push(container: Container, start: number): void {
    this.#startBlock();
    this.#matched = this.#open.push(container);
    if (this.#matched > NESTING_LIMIT) throw nestedTooDeeply(this.#source, start);
  }

  /** Ends what the line does not continue, and starts a block. */
  #startBlock(leaf?: Leaf): true {
    this.#closeUnmatched();
    const lines = this.#pending?.lines ?? [];
    const [first] = lines;
    const block =
      first && lines.length === 1 && this.#reading.grammar.dialect.loneLine?.(first, this.#reading);
    if (block) this.#found.hide({ kind: "own", block, lines }, lines);
    else if (first) this.#found.texts.push({ lines });
    this.#pending = undefined;
    this.#leaf = leaf;
    return true;
  }

  #closeUnmatched(): void {
    const code = this.#leaf?.kind === "code" ? this.#leaf : undefined;
    this.#closeLeaf();
    if (this.#matched >= this.#open.length) return;
    for (const container of this.#open.splice(this.#matched))
      if (container.kind === "directive") warnOfUnclosedDirective(container.mark, code, this.#reading);
  }

  #closeLeaf(): void {
    const leaf = this.#leaf;
    this.#leaf = undefined;
    if (leaf?.kind === "paragraph") this.#pending = leaf;
    if (leaf?.kind === "own") this.#found.hide(leaf, leaf.lines);
  }
}
