import { posix } from "node:path";
import { n, type Place } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";
import type { BlockRule } from "../../dialect.js";
import { includeOf, type Markers, readSnippet, type SnippetLine, textOfLines } from "../common/snippets.js";
import { type Origin, replaceCalls } from "../common/snippets-in-text.js";
import { ANCHORS } from "./anchors.js";

const COMMENT = String.raw`^\s*(?:\/\/|\/\*|<!--|#|--|::|REM|\(\*)\s*#?(?:pragma\s+)?`;
const MARKERS: Markers = {
  start: new RegExp(String.raw`${COMMENT}region\b\s*([\w.-]*?)\s*(?:\*\/|-->|\*\))?\s*$`, "i"),
  end: new RegExp(String.raw`${COMMENT}end ?region\b\s*([\w.-]*?)\s*(?:\*\/|-->|\*\))?\s*$`, "i"),
};
const SNIPPET =
  /<<<[ \t]*(\S.{0,999}?)(?:#([\w.-]+))?(?: ?\{([\d,-]*) ?([^}\n]*)\})?(?: ?(\[.+\]))?[ \t]*(?![^\n])/y;
const INCLUDE = String.raw`<!--\s*@include:\s*(\S.{0,299}?)(?:#([^\s{#]+?))?(?:\{(\d*),(\d*)\})?\s*-->`;
const INCLUDE_LINE = new RegExp(`${INCLUDE}[ \\t]*(?![^\\n])`, "y");
const ANYWHERE = new RegExp(INCLUDE, "g");

const fileOf = (path: string, context: Parsing): string => context.resolvePath(path.replace(/^@\/?/, "/"));

/** `<<< @/file.js#region{1,2 language} [title]` */
export const snippet: BlockRule = {
  starts: "<",
  open({ cursor, start }) {
    const [typed, path = "", region, emphasized, info, title] = cursor.match(SNIPPET) ?? [];
    if (!typed || path.startsWith("<")) return undefined;
    return {
      read(_, { context, source }) {
        const file = fileOf(path, context);
        const lines = readSnippet({ file, region, repeats: true }, MARKERS, source.place(start), context);
        if (!lines) return [n.paragraph(typed)];
        const suffix = posix.extname(file).slice(1) || "text";
        const lang = /^\w/.test(info ?? "") ? info : suffix + (info ?? "");
        const meta = [emphasized && `{${emphasized}}`, title ?? `[${posix.basename(file)}]`].join(" ");
        return [n.code({ lang, meta }, textOfLines(lines, { dedent: !!region }))];
      },
    };
  },
};

/** What stands under the heading that has an anchor. */
function sectionOf(lines: SnippetLine[], anchor: string): SnippetLine[] | undefined {
  let isCode = false;
  const headings = lines.flatMap(({ text }, index) => {
    if (/^\s*(?:```|~~~)/.test(text)) isCode = !isCode;
    const [, hashes, title = "", id] = (!isCode && /^(#{1,6}) +(.*?)(?:\{#(.+)\})?\s*$/.exec(text)) || [];
    return hashes ? { index, depth: hashes.length, id: id ?? ANCHORS.slugOf(title) } : [];
  });
  const own = headings.find(({ id }) => id === anchor);
  const next = own && headings.find(({ index, depth }) => index > own.index && depth <= own.depth);
  return own && lines.slice(own.index + 1, next?.index);
}

function withoutFrontMatter(lines: SnippetLine[]): SnippetLine[] {
  const closing = lines.findIndex(({ text }, index) => index > 0 && text === "---");
  return lines[0]?.text === "---" ? lines.slice(closing + 1) : lines;
}

function included([, path = "", region, first, last]: string[], at: Place, context: Parsing) {
  const file = fileOf(path, context);
  let lines = readSnippet({ file }, MARKERS, at, context);
  if (lines && region) {
    const isMarked = lines.some(({ text }) => MARKERS.start.exec(text)?.[1] === region);
    const section = isMarked ? undefined : sectionOf(lines, region);
    lines = section ?? readSnippet({ file, region, repeats: true }, MARKERS, at, context);
  } else if (lines && first === undefined) lines = withoutFrontMatter(lines);
  return lines && { file, lines: lines.slice(Number(first || 1) - 1, last ? Number(last) : undefined) };
}

/** `<!--@include: ./part.md#region{3,}-->` */
export const include: BlockRule = {
  starts: "<",
  open({ cursor, start }) {
    const found = cursor.match(INCLUDE_LINE);
    if (!found) return undefined;
    return {
      read(_, { context, source }) {
        const part = included(found, source.place(start), context);
        return part ? includeOf(part.file, part.lines) : [n.paragraph(found[0])];
      },
    };
  },
};

/** The same within a line or within code, where it stands for text. */
export const withIncludes = (text: string, start: Origin, context: Parsing): string =>
  replaceCalls(text, ANYWHERE, start, (found, { at }) => {
    const part = included(found, at, context);
    return part ? textOfLines(part.lines) : found[0];
  });
