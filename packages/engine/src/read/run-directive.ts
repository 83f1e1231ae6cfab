import { type Block, type Node, type NodeOf, n, type OptionText, walk } from "@shedu/doctree";
import { InputError } from "../api/input-error.js";
import type { Alias, Directive } from "../api/markup.js";
import type { FoundDirective } from "../registry.js";
import { adopt, asBlocks } from "../steps/rewrite.js";
import { defer } from "./deferred.js";
import { expand } from "./expand.js";
import type { PageContext } from "./page-context.js";
import { declaredNames, explain, readOptions, validate } from "./read-options.js";

/** Only a call that a plugin makes and runs at once can have a function for its body. */
export type DirectiveCall = NodeOf<"directive"> & { readBody?(): Promise<Block[]> };

/** Fills in what aliases preset. Classes add up; otherwise the author's word is the last. */
function withPresets(call: DirectiveCall, presets: Alias[]): DirectiveCall {
  if (presets.length === 0) return call;
  const made = presets.map(({ argument, options }) => n.directive(call.name, { argument, options }));
  const { argument, argumentContent } = [call, ...made].find((source) => source.argument) ?? call;
  const options = [call, ...made].reverse().flatMap((source) => source.options);
  return { ...call, argument, argumentContent, options };
}

/** Takes out the options that every directive and role has, unless this one gives their names another meaning. */
export function splitCommonOptions(
  spec: Pick<Directive, "options">,
  typed: OptionText[],
): { own: OptionText[]; labels: string[]; classes: string[] } {
  if (typed.length === 0) return { own: typed, labels: [], classes: [] };
  const declared = declaredNames(spec.options) ?? [];
  const isCommon = ({ name }: OptionText): boolean =>
    (name === "name" || name === "class") && !declared.includes(name);
  const valuesOf = (name: string): string[] =>
    typed.flatMap((option) => (option.name === name && isCommon(option) ? option.value.trim() : []));
  return {
    own: typed.filter((option) => !isCommon(option)),
    labels: valuesOf("name").filter(Boolean),
    classes: valuesOf("class")
      .flatMap((value) => value.split(/[\s,]+/))
      .filter(Boolean),
  };
}

/** Puts the common options on the first node that a directive or role made. */
export function decorate(
  [first]: Node[],
  { labels, classes }: { labels: string[]; classes: string[] },
): void {
  if (first && labels.length > 0) first.labels = [...(first.labels ?? []), ...labels];
  if (first && classes.length > 0) first.classes = [...(first.classes ?? []), ...classes];
}

async function readArgument(
  call: DirectiveCall,
  { argument: kind }: Directive,
  page: PageContext,
): Promise<unknown> {
  const { argument, argumentContent } = call;
  if (kind === undefined) return undefined;
  if (typeof kind === "string") {
    if (argumentContent) return expand(adopt(argumentContent, call.position), page);
    return argument ? page.parseInline(argument) : [];
  }
  const result = await validate(kind, argument?.text.trim() || undefined);
  if (!result.issues) return result.value;
  const fault = argument?.text.trim() ? "Bad" : "Missing";
  throw new InputError(`${fault} argument of "${call.name}": ${explain(result)}`, {
    rule: `${fault.toLowerCase()}-argument`,
    at: argument?.place,
  });
}

const readMarkupBody = async (call: DirectiveCall, page: PageContext): Promise<Block[]> =>
  call.body
    ? page.parse(call.body)
    : expand(call.readBody ? (adopt(await call.readBody(), call.position) as Block[]) : call.children, page);

async function readBody(call: DirectiveCall, { body: kind }: Directive, page: PageContext): Promise<unknown> {
  if (kind === "markup") return readMarkupBody(call, page);
  if (kind === "raw") {
    const body = call.body ?? { text: "", place: { line: 1, column: 1 } };
    return body.place.file === undefined ? { ...body, place: page.place ?? body.place } : body;
  }
  let blocks: Promise<Block[]> | undefined;
  return kind === "lazy" ? () => (blocks ??= readMarkupBody(call, page)) : undefined;
}

const hasBody = ({ children, body, readBody }: DirectiveCall): boolean =>
  children.length > 0 || !!body?.text.trim() || !!readBody;

function warnOfEmptyBody(call: DirectiveCall, spec: Directive, page: PageContext): void {
  if (!spec.needsBody || hasBody(call) || (spec.argument === "title" && call.argument)) return;
  page.warn(`"${call.name}" has no body. If the text after it is meant, put that inside it.`, {
    rule: "missing-body",
  });
}

/** An argument or body that the directive does not take is reported, and shown after it. */
async function surplus(call: DirectiveCall, spec: Directive, page: PageContext): Promise<Node[]> {
  const nodes: Node[] = [];
  if (spec.argument === undefined && call.argument?.text.trim()) {
    page.warn(`"${call.name}" takes no argument.`, { rule: "unexpected-argument", at: call.argument.place });
    nodes.push(n.paragraph(call.argument.text));
  }
  if (spec.body === undefined && hasBody(call)) {
    page.warn(`"${call.name}" takes no body.`, { rule: "unexpected-body" });
    nodes.push(...(await readMarkupBody(call, page)));
  }
  return nodes;
}

/** The length of the code and other text that a directive made, as against what it parsed. */
function newTextIn(nodes: Node[], { position }: DirectiveCall): number {
  let length = 0;
  walk(nodes, (node) => {
    if (node.position !== position) return false;
    if ("value" in node && typeof node.value === "string") length += node.value.length;
    return true;
  });
  return length;
}

export async function runDirective(
  typed: DirectiveCall,
  { value: spec, presets }: FoundDirective,
  page: PageContext,
): Promise<Node[]> {
  const call = withPresets(typed, presets);
  const { own, ...common } = splitCommonOptions(spec, call.options);
  const options = await readOptions(spec.options, own, `"${call.name}"`, page);
  const input = {
    argument: await readArgument(call, spec, page),
    options,
    body: await readBody(call, spec, page),
  };

  warnOfEmptyBody(call, spec, page);

  // A page that is past its limit reads no more files.
  page.charge(0);
  const made = page.own(adopt(await spec.read?.(input as never, page), call.position));
  page.charge(newTextIn(made, call));
  const nodes = await expand(asBlocks(made), page);
  if (spec.resolve) {
    if (spec.body === "lazy") throw new TypeError('a "lazy" body cannot wait for the resolve phase');
    const children = Array.isArray(input.body) ? (spec.read ? structuredClone(input.body) : input.body) : [];
    const waiting = spec.body === "markup" ? { ...input, body: undefined } : input;
    const texts = { text: call.argument?.text.trim() || undefined, options: own };
    nodes.push(defer(call, { input: waiting, typed: texts, children }, page));
  }
  decorate(nodes, common);
  return [...nodes, ...adopt(await surplus(call, spec, page), call.position)];
}
