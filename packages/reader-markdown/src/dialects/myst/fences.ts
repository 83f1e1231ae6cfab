import type { Block } from "@shedu/doctree";
import type { BlockRule, LineAtHand, OwnBlock } from "../../dialect.js";
import { parseBlocks } from "../../parse-blocks.js";
import { type Reading, warn, warnOfForeignMarkup } from "../../reading.js";
import { OPENING_FENCE } from "../../scan/code-fence.js";
import type { Line } from "../../source.js";
import { readDirective } from "./directive.js";

const COLONS = /:{3,}/y;
const CLOSING = /(`+|~+|:+)[ \t]*(?![^\n])/y;
const FIRST_WORD = /^[ \t]*(?:\{([^\s{}]+)\}(?!\S)|(\S*))/;

/** The first word after a fence: the name of a directive in braces, or a language. */
function infoOf(
  line: LineAtHand,
  fence: string,
  { source }: Reading,
): { name?: string; word: string; after: number } {
  const start = line.start + fence.length;
  const [typed = "", name, word = ""] = FIRST_WORD.exec(source.slice({ start, end: line.end })) ?? [];
  return { name, word, after: start + typed.length };
}

/** As with code, the first fence that is as long closes it. So an outer directive has a longer fence. */
function fenced(
  fence: string,
  { start, cursor: { indent } }: LineAtHand,
  read: (body: Line[], lines: Line[], reading: Reading) => Block[],
): OwnBlock {
  let isClosed = false;
  return {
    takes(cursor) {
      isClosed = cursor.indent < 4 && (cursor.match(CLOSING)?.[1]?.startsWith(fence) ?? false);
      cursor.skipIndent(indent);
      return isClosed ? "last" : "more";
    },
    read(lines, reading) {
      const message = `This \`${fence}\` is never closed: end it with a line of \`${fence}\``;
      if (!isClosed) warn(reading, start, "unclosed-fence", message);
      return read(lines.slice(1, isClosed ? -1 : undefined), lines, reading);
    },
  };
}

const fencedDirective = (name: string, after: number, fence: string, line: LineAtHand): OwnBlock =>
  fenced(fence, line, (body, lines, reading) => {
    const { source } = reading;
    const first = source.trim({ start: after, end: line.end });
    return readDirective({ name, first, body, source: source.join(lines).trimEnd() }, reading);
  });

/** ```` ```{name} argument ````. A fence in one of `languages` needs no braces. */
export const backtickFence = (languages: string[]): BlockRule => ({
  starts: "`~",
  open(line, reading) {
    const fence = line.cursor.match(OPENING_FENCE)?.[0];
    if (!fence) return undefined;
    const { word, after, name = languages.includes(word) ? word : undefined } = infoOf(line, fence, reading);
    return name ? fencedDirective(name, after, fence, line) : undefined;
  },
});

/** `:::{name} argument`. Without braces it is a container of that class. */
export const colonFence: BlockRule = {
  starts: ":",
  open(line, reading) {
    const fence = line.cursor.match(COLONS)?.[0];
    if (!fence) return undefined;
    const { name, after } = infoOf(line, fence, reading);
    if (name) return fencedDirective(name, after, fence, line);
    const classes = reading.source.slice({ start: line.start + fence.length, end: line.end }).match(/\S+/g);
    return fenced(fence, line, (body, _, within) => [
      { type: "container", ...(classes && { classes }), children: parseBlocks(body, within) },
    ]);
  },
};

/** Reads nothing, but says what is missing. */
export const unreadColonFence: BlockRule = {
  starts: ":",
  open(line, reading) {
    const fence = line.cursor.match(COLONS)?.[0];
    const name = fence && infoOf(line, fence, reading).name;
    const message = `"${fence}{${name}}" is shown as text. Add "colon_fence" to markdown.myst.enableExtensions.`;
    return name ? warnOfForeignMarkup(reading, line.start, message) : undefined;
  },
};
