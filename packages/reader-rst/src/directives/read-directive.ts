import type { Block, NodeOf } from "@shedu/doctree";
import type { Directive } from "@shedu/engine";
import { optionNames } from "@shedu/reading";
import { glossaryList } from "../blocks/definitions.js";
import { aliasOf } from "../blocks/targets.js";
import { joinLines, type Line, marginOf, placeIn, snippetOf } from "../lines.js";
import { normalName } from "../names.js";
import type { Parser } from "../parser.js";
import type { Region } from "../region.js";
import { includeStandardFile, learnRoles } from "./includes.js";
import { OWN_DIRECTIVES } from "./own-directives.js";
import { optionValue, type Parts, splitDirective, warnOfUnknownOptions } from "./split.js";
import { tryContent } from "./unknown-directive.js";

type Call = NodeOf<"directive">;

/** Their titles are the page's. A body that is read in a scope, as an object's description is, has its own. */
const WITH_SECTIONS = /^(?:only|ifconfig|blogpost|(?:\w+:)?module)$/;
const CODE = /^(?:code|code-block|sourcecode)$/;

function addContent(call: Call, spec: Directive, parts: Parts, parser: Parser): void {
  const { line, argument, body, margin } = parts;
  if (spec.argument === "markup" && argument.length > 0) call.argumentContent = parser.inlines(argument);
  if (spec.body === "raw")
    call.body = snippetOf(body, line, optionValue(parts, "dedent") ? margin : marginOf(body));
  else if (call.name === "glossary") call.children = glossaryList(body, parser);
  else if (WITH_SECTIONS.test(call.name)) call.children = parser.blocks(body, marginOf(body), true);
  else if (spec.body === "lazy") call.children = parser.blocksWithOwnSections(body);
  else call.children = parser.blocks(body);
  // A comment makes no node, and is how a body is left empty on purpose.
  if (spec.needsBody && !call.body && body.length > 0 && call.children.length === 0)
    call.children.push({ type: "target" });
}

/** Gives docutils' meaning to the options whose meaning is not the same in every syntax. */
function adaptOptions(call: Call, declared: string[] | undefined, parser: Parser): void {
  const place = call.position?.start ?? { line: 1, column: 1 };
  const name = declared?.includes("name") ? undefined : optionValue(call, "name");
  if (name)
    parser.add({ kind: "target", name: normalName(name), origin: "option", place: parser.lasting(place) });
  if (call.name === "csv-table" && optionValue(call, "file"))
    call.options.unshift({ name: "markup", value: "", place });
  if (call.name !== "image" && call.name !== "figure") return;
  for (const option of call.options) {
    if (option.name === "target" && aliasOf(option.value)) parser.record.namedLinks.add(option.value);
    if (option.name === "align" && /^(?:top|middle|bottom)$/.test(option.value))
      Object.assign(option, { name: "class", value: `align-${option.value}` });
  }
}

/** The call of a plugin's directive. `lines` is what follows `::`. */
export function directiveCall(name: string, line: Line, lines: Line[], source: string, parser: Parser): Call {
  const spec = parser.context.directive(name);
  const declared = spec && optionNames(spec);
  const hasArgument = !spec || (spec.argument !== undefined && spec.argument !== "title");
  const parts = splitDirective(
    line,
    lines,
    { hasArgument, options: declared, isProse: spec?.argument === "title" },
    parser,
  );
  const { argument, options } = parts;
  const code = CODE.test(name) ? argument.splice(lines[0]?.text ? 1 : 0) : [];
  if (code.length === 1 && argument.length === 0 && parts.body.length > 0) argument.push(...code.splice(0));
  if (code[0]) {
    parser.warn("A blank line is needed before the code.", "missing-blank-line", code[0]);
    parts.body = code.concat(parts.body);
  }
  const last = lines.at(-1) ?? line;
  const position = { start: placeIn(line), end: placeIn(last, last.text.length) };
  const call: Call = { type: "directive", name, source, options, children: [], position };
  if (argument.length > 0) call.argument = snippetOf(argument, line);
  adaptOptions(call, declared, parser);
  if (spec) addContent(call, spec, parts, parser);
  else tryContent(call, parts, parser);
  return call;
}

/** A table of contents is a target, named by its title. */
function contentsTarget({ argument, position }: Call, parser: Parser): Block {
  const node: Block = { type: "target", position };
  parser.add({ kind: "target", name: normalName(argument?.text ?? "contents"), node, origin: "title" });
  return node;
}

/** Returns nothing for a directive of the parser's own that is malformed, once that is reported. */
export function readDirective(
  name: string,
  line: Line,
  offset: number,
  region: Region,
  parser: Parser,
): Block | Block[] | undefined {
  const start = region.index;
  const lines = region.takeHanging(line, offset);
  const own = OWN_DIRECTIVES.get(name);
  // As in Sphinx, `class` is the Python domain's. So a plugin may also take any of the other names.
  if (own && !parser.context.directive(name)) {
    const parts = splitDirective(line, lines, own, parser);
    if (own.options) warnOfUnknownOptions(name, parts, own.options, parser);
    return own.read(parts, parser);
  }
  const call = directiveCall(
    name,
    line,
    lines,
    joinLines(region.lines.slice(start, region.index), region.margin),
    parser,
  );
  if (name === "contents") return [contentsTarget(call, parser), call];
  if (name !== "include") return call;
  if (call.argument?.text.startsWith("<")) return includeStandardFile(call, line, parser);
  learnRoles(call, parser);
  return call;
}
