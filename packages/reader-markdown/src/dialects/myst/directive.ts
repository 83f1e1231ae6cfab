import { type Block, type NodeOf, n } from "@shedu/doctree";
import type { Directive } from "@shedu/engine";
import { makeId } from "@shedu/reading";
import { parseBlocks } from "../../parse-blocks.js";
import type { Reading } from "../../reading.js";
import { parseFragment } from "../../restore/inlines.js";
import type { Line, Source, Span } from "../../source.js";
import { takeOptions } from "./directive-options.js";
import { DOCUTILS_DIRECTIVES } from "./docutils-directives.js";
import { glossaryList } from "./indented.js";

type Call = NodeOf<"directive">;

/** A fenced directive, as typed. */
interface Fenced {
  name: string;
  /** What follows the name on its line. */
  first: Span;
  body: Line[];
  source: string;
}

function withoutBlankEnds(lines: Line[], source: Source): Line[] {
  const hasText = (line: Line): boolean => source.slice(line).trim() !== "";
  return lines.slice(Math.max(0, lines.findIndex(hasText)), lines.findLastIndex(hasText) + 1);
}

function markupBody(name: string, spec: Directive, lines: Line[], reading: Reading): Block[] {
  const blocks = (name === "glossary" && glossaryList(lines, reading)) || parseBlocks(lines, reading);
  // A comment makes no node, and is how a body is left empty on purpose.
  return blocks.length === 0 && lines.length > 0 && spec.needsBody ? [{ type: "target" }] : blocks;
}

/** `figure-md` has a label for its argument, and its image in its body. */
function asFigure(call: Call): Call {
  const { argument, options } = call;
  const renamed = options.map((option) =>
    option.name === "width" ? { ...option, name: "figwidth" } : option,
  );
  const label = argument ? [{ name: "name", value: argument.text, place: argument.place }] : [];
  return { ...call, name: "figure", argument: undefined, options: [...renamed, ...label] };
}

export function readDirective({ name, first, body, source: typed }: Fenced, reading: Reading): Block[] {
  const { source, context } = reading;
  const isFigure = name === "figure-md" && !context.directive(name);
  const spec = context.directive(isFigure ? "figure" : name);
  const ofDocutils = spec ? undefined : DOCUTILS_DIRECTIVES.get(name);
  // reStructuredText may start with a field, or with a role.
  const { options, rest } = name === "eval-rst" ? { options: [], rest: body } : takeOptions(body, reading);
  const call: Call = { type: "directive", name, source: typed, options, children: [] };

  // As in reStructuredText, the first line starts the body of a directive that needs no argument.
  const isBody = spec?.body !== undefined && (spec.argument === undefined || spec.argument === "title");
  if (first.start < first.end && !isBody) {
    call.argument = { text: source.slice(first), place: source.place(first.start) };
    if (spec?.argument === "markup") call.argumentContent = parseFragment([first], reading);
  }
  const lines = withoutBlankEnds(isBody ? [first, ...rest] : rest, source);
  if (spec?.body === "raw")
    call.body = { text: source.join(lines), place: source.place((lines[0] ?? first).start) };
  // The lines of one paragraph cannot have options between them.
  else if (isBody && rest.length < body.length && first.start < first.end)
    call.children = [...parseBlocks([first], reading), ...parseBlocks(rest, reading)];
  else if (spec) call.children = markupBody(name, spec, lines, reading);
  else if (ofDocutils || typed.startsWith(":")) {
    // Colons are for bodies of Markdown, and backticks may hold code. So only this is shown as a box.
    call.argumentContent = parseFragment([first], reading);
    call.children = parseBlocks(lines, reading);
  }
  if (name === "contents") return [n.target({ id: makeId(call.argument?.text ?? name) || undefined }), call];
  return ofDocutils?.(call, context) ?? [isFigure ? asFigure(call) : call];
}
