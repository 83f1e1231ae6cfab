import { type Block, n } from "@shedu/doctree";
import { sphinxId } from "@shedu/standard";
import type { KeptDirective } from "../nodes.js";
import { anchorOfLabel, labelLines } from "./anchors.js";
import { asRst } from "./as-rst.js";
import { blocks } from "./blocks.js";
import { directiveNode, optionsOf } from "./calls.js";
import { includeOf } from "./includes.js";
import { oneLine } from "./inlines.js";
import { serializeInline } from "./serialize.js";
import { html, note, renamed, type State } from "./state.js";

const CODE = /^(?:code|code-block|sourcecode)$/;
/** To these the argument is the start of the body. */
const CONTINUED = /^(?:index|productionlist|math)$/;
/** Their raw bodies are lists, which read better outside a code fence. */
const LISTING = /^(?:toctree|index|autosummary)$/;
/** Their raw bodies hold markup, in a layout that converting it would upset. */
const LAID_OUT = /^(?:parsed-literal|line-block|csv-table)$/;

/** What stands between the fences and options of a directive whose reader did not know how to read it. */
const unreadBody = (source: string): string =>
  /^\s*(?:`{3}|~{3}|:{3})/.test(source)
    ? source
        .split("\n")
        .slice(1, -1)
        .join("\n")
        .replace(/^(?:---\n.*?\n---|(?::[\w-]+:[^\n]*\n?)*)\s*/s, "")
    : "";

function rawBody(node: KeptDirective, typed: string, state: State): Block[] {
  const { name, body } = node.call;
  if (!typed.trim()) return [];
  if (!LISTING.test(name)) return [n.code({ lang: name === "eval-rst" ? "rst" : body?.language }, typed)];
  return [html(typed.trim().replace(/[^\s<]+?(?=>?$)/gm, (entry) => renamed(entry, node, state)))];
}

/** Readers put a `highlight` at the start of a page, which fences that name their language have no need of. */
function highlight({ call }: KeptDirective, state: State): Block[] {
  const argument = call.argument?.text.trim();
  state.language = argument === "default" ? "python" : argument;
  return call.source.startsWith("highlight ")
    ? []
    : [directiveNode(call.name, { argument, options: optionsOf(call.options) })];
}

function callOf(node: KeptDirective, state: State): Block {
  const { call, children } = node;
  const { name } = call;
  const options = optionsOf(call.options);
  let argument: Parameters<typeof directiveNode>[1]["argument"] = call.argument?.text
    .trim()
    .replace(/\\\n\s*/g, "");
  let raw =
    call.body?.text ?? (state.page.directive(name) || children.length > 0 ? "" : unreadBody(call.source));
  if (CODE.test(name)) argument ||= call.body?.language ?? state.language;
  if (CODE.test(name) && call.options.length === 0) return n.code({ lang: argument }, raw);
  if (CONTINUED.test(name) && argument?.includes("\n")) {
    const [first, ...rest] = (call.argument?.text ?? "").split("\n");
    const isNamed = name === "productionlist" && !first?.includes(":");
    [argument, raw] = [
      isNamed ? first : "",
      `${[...(isNamed ? [] : [first]), ...rest].join("\n")}\n\n${raw}`.trim(),
    ];
  }
  for (const text of children.filter((child) => child.type === "keptText")) {
    if (text.option) options[text.option] = serializeInline(oneLine(text.children, state));
    else argument = oneLine(text.children, state);
  }
  const body = blocks(
    children.filter(({ type }) => type !== "keptText"),
    state,
  );
  return directiveNode(name, { argument, options, body: [...rawBody(node, raw, state), ...body] });
}

export function directiveOf(node: KeptDirective, state: State): Block[] {
  const { name, body, options } = node.call;
  if (name === "include") return includeOf(node, state);
  if (name === "highlight") return highlight(node, state);
  const isKnown = state.page.directive(name) !== undefined;
  const hasMarkup =
    LAID_OUT.test(name) && /[`*_|\\]/.test([body?.text, ...options.map(({ value }) => value)].join());
  if (node.syntax === "rst" && !isKnown) return [asRst(node, `The unknown directive "${name}"`, state)];
  if (node.syntax === "rst" && (hasMarkup || (name === "csv-table" && !body?.text)))
    return [asRst(node, `The markup in this "${name}"`, state)];
  if (!isKnown)
    note(`The directive "${name}" is unknown, so what it holds may still need converting.`, node, state);
  else if (hasMarkup && /\{[\w:-]+\}`/.test(body?.text ?? ""))
    note(`The roles in this "${name}" are left as typed.`, node, state);
  const equation = name === "math" && node.syntax === "rst" && optionsOf(options).label;
  if (equation) return [...labelLines({ id: sphinxId(`equation-${equation}`) }), callOf(node, state)];
  const hasOwnAnchor = node.id !== undefined && node.id !== anchorOfLabel(node.labels?.[0]);
  return [...labelLines(hasOwnAnchor ? { id: node.id } : {}), callOf(node, state)];
}
