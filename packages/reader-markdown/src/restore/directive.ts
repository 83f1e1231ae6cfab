import type { NodeOf, Snippet } from "@shedu/doctree";
import { splitInfo } from "../finish/code-info.js";
import type { Reading } from "../reading.js";
import { closesFence, OPENING_FENCE } from "../scan/code-fence.js";
import { Cursor } from "../scan/cursor.js";
import type { DirectiveMark } from "../scan/findings.js";
import type { Line, Span } from "../source.js";
import { parseFragment } from "./inlines.js";

/** An argument is typed on one line, so `&#10;` stands for the break between two signatures. */
const ESCAPE = /\\([!-/:-@[-`{-~])|&#10;/g;

/** A directive, as yet without the blocks of its body. */
export function directiveNode(mark: DirectiveMark, span: Span, reading: Reading): NodeOf<"directive"> {
  const { source, context } = reading;
  const { name, argument, options, lines, body } = mark;
  const node: NodeOf<"directive"> = {
    type: "directive",
    name,
    source: source.join(lines).trimEnd(),
    options,
    children: [],
    position: source.position(span),
  };
  if (argument) {
    node.argument = {
      text: source.slice(argument).replace(ESCAPE, (_, escaped = "\n") => escaped),
      place: source.place(argument.start),
    };
    const declared = context.directive(name);
    // One that Shedu does not know may be a remark plugin's.
    const kind = !declared && reading.hasPlugins ? "markup" : declared?.argument;
    if (kind === "markup" || kind === "title") node.argumentContent = parseFragment([argument], reading);
  }
  if (body) {
    const place = source.place((body[0] ?? lines[1] ?? span).start);
    node.body = fencedBody(body, reading) ?? { text: source.join(body), place };
  }
  return node;
}

/** The code in a body that is one fenced block, with at most blank lines around it. */
function fencedBody(body: readonly Line[], reading: Reading): Snippet | undefined {
  const { source } = reading;
  const cursor = new Cursor(source.text);
  const hasText = (line: Line): boolean => source.slice(line).trim() !== "";
  const [opening, ...rest] = body.slice(body.findIndex(hasText), body.findLastIndex(hasText) + 1);
  if (!opening) return undefined;
  cursor.startLine(opening.start, opening.end);
  const { indent, next } = cursor;
  const fence = cursor.match(OPENING_FENCE)?.[0];
  if (!fence) return undefined;

  const code: Line[] = [];
  for (const line of rest) {
    cursor.startLine(line.start, line.end);
    cursor.skipIndent(indent);
    if (closesFence(cursor, fence)) break;
    code.push(indent > 0 ? cursor.rest : line);
  }
  if (code.length !== rest.length - 1) return undefined;
  const { language } = splitInfo(
    source.slice({ start: next + fence.length, end: opening.end }).trim(),
    reading,
  );
  const place = source.place((code[0] ?? cursor.rest).start);
  return { text: source.join(code), place, ...(language && { language }) };
}
