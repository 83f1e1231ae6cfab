import { posix } from "node:path";
import { type Block, type Inline, n, walk } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";
import type { BlockRule, InlineRule } from "../../dialect.js";
import { type Reading, warn } from "../../reading.js";
import { matchAt } from "../../source.js";
import { includeOf, type Markers, readSnippet, textOfLines, type Wanted } from "../common/snippets.js";
import { entered, type Origin, replaceCalls } from "../common/snippets-in-text.js";

const MARKERS: Markers = { start: /ANCHOR:\s*([\w-]+)/, end: /ANCHOR_END:\s*([\w-]+)/ };
const HELPER = String.raw`\{\{\s*#(include|rustdoc_include|playground|playpen|title)\s+([^\s}](?:[^}]{0,999}[^\s}])?)\s*\}\}`;
const ON_ITS_LINE = new RegExp(`${HELPER}[ \\t]*(?![^\\n])`, "y");
const WITHIN_A_LINE = new RegExp(HELPER, "y");
const ANYWHERE = new RegExp(String.raw`\\(\{\{#.{0,999}\}\})|${HELPER}`, "g");

/** `file`, `file:anchor`, `file:2`, `file:2:`, `file::10` or `file:2:10`, from the file that has it. */
function wantedBy(argument: string, outer: Wanted | undefined, context: Parsing): Wanted {
  const [path = "", first, last] = (argument.split(/\s/, 1)[0] ?? "").split(":");
  const file = context.resolvePath(outer ? `/${posix.join(posix.dirname(outer.file), path)}` : path);
  if (!first && !last) return { file };
  if (/\D/.test(first ?? "")) return { file, region: first };
  return { file, ranges: [[Number(first || 1), Number(last ?? first) || Number.MAX_SAFE_INTEGER]] };
}

/** Puts files in the place of their helpers, in a text that is not Markdown. */
export const withIncludes = (text: string, start: Origin, context: Parsing): string =>
  replaceCalls(text, ANYWHERE, start, ([typed, escaped, name, argument = ""], origin) => {
    if (escaped || name === "title") return escaped ?? typed;
    const wanted = {
      ...wantedBy(argument, origin.around.at(-1), context),
      repeats: name === "rustdoc_include",
    };
    const inner = entered(wanted, origin, context);
    const lines = inner && readSnippet(wanted, MARKERS, origin.at, context);
    return lines ? withIncludes(textOfLines(lines), inner, context) : typed;
  });

/** The titles that `{{#title}}` has given the page at hand. */
export const givenTitles = (): string[] => [];

/** A helper on a line of its own. */
export const blockHelper: BlockRule = {
  starts: "{",
  open({ cursor, start }) {
    const [typed, name, argument = ""] = cursor.match(ON_ITS_LINE) ?? [];
    if (!typed) return undefined;
    return {
      read(_, { context, source }): Block[] {
        if (name === "title") {
          context.state(givenTitles).push(argument);
          return [];
        }
        // It is filled in with all other code.
        if (name !== "include") return [n.code({ lang: "rust" }, typed.trim())];
        const wanted = wantedBy(argument, undefined, context);
        const lines = readSnippet(wanted, MARKERS, source.place(start), context);
        return lines ? includeOf(wanted.file, lines) : [n.paragraph(typed)];
      },
    };
  },
};

function warnOfHelper(offset: number, reading: Reading): undefined {
  const name = matchAt(/\{\{\s*#(\w+)/y, reading.source.text, offset)?.[1];
  const message = `{{#${name}}} is shown as typed, since Shedu has no such helper or it cannot stand here.`;
  if (name) warn(reading, offset, "unread-include", message);
}

/** A helper within a line, which stands for a few words. */
export const inlineHelper: InlineRule = {
  opening: String.raw`\{\{(?=\s*#)`,
  find({ text, start, base }, outer) {
    const [typed, name] = matchAt(WITHIN_A_LINE, text, start) ?? [];
    if (!typed || name !== "include") return warnOfHelper(base + start, outer);
    const end = start + typed.length;
    return {
      end,
      inner: { start, end },
      read(_, { context, source, parse }): Inline {
        const included = withIncludes(typed, { at: source.place(base + start), around: [] }, context);
        const [first, second] = parse(included).children;
        if (first?.type !== "paragraph" || second) return n.text(included);
        walk(first, (node) => void Object.assign(node, { position: undefined }));
        return n.span({}, first.children);
      },
    };
  },
};
