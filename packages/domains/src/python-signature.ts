import { type Inline, n } from "@shedu/doctree";
import { type Hook, hook, type Page } from "@shedu/engine";
import { type Described, dotted } from "./object-directive.js";
import { linkPythonTypes, pythonScope } from "./python-roles.js";

export interface PythonOptions {
  /** Shows the module before the name of a function or class. Defaults to true. */
  moduleNames?: boolean;
}

export const pythonOptions: Hook<PythonOptions> = hook("shedu/python-options");

export interface Kind {
  type: string;
  /** What stands before its name. */
  keyword?: string;
  /** It shows parentheses even when it has no parameters. */
  isCallable?: boolean;
  holdsMembers?: boolean;
  isDecorator?: boolean;
}

const SIGNATURE = /^([\p{L}\d_.]*\.)?([\p{L}\d_]+)\s*(\[.*?\])?\s*(?:\(\s*(.*)\s*\)(?:\s*->\s*(.*))?)?$/su;

/** Splits at a sign that is in no bracket or string. */
function splitOutside(text: string, sign: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const [token] of text.matchAll(/"[^"]*"|'[^']*'|./gs)) {
    if (token === sign && depth === 0) parts.push("");
    else parts[parts.length - 1] += token;
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
  }
  return parts;
}

/** A signature longer than this has each parameter on a line of its own, where the builder can do that. */
const LONGEST_LINE = 72;

function parameterNodes(parameter: string, page: Page): Array<string | Inline> {
  const [declared = "", ...value] = splitOutside(parameter, "=");
  const [name = "", type] = splitOutside(declared, ":");
  const annotation =
    type === undefined ? [] : [n.span({ classes: ["annotation"] }, [":", ...linkPythonTypes(type, page)])];
  const given = value.length > 0 ? [n.span({ classes: ["default"] }, `=${value.join("=")}`)] : [];
  return [name, ...annotation, ...given].filter(Boolean);
}

function parameterList(text: string, room: number, page: Page): Array<string | Inline> {
  const parameters = splitOutside(text, ",");
  const lists = parameters.map((parameter, index) =>
    [...parameterNodes(parameter, page), index + 1 < parameters.length ? "," : ""].filter(Boolean),
  );
  // Brackets that mark optional parameters span several of them, so such a list is split no further.
  const isLong = parameters.length > 1 && shownLength(text) > room && !/^[^:=]*\[/.test(text);
  return isLong ? lists.map((nodes) => n.span({ classes: ["parameter"] }, nodes)) : lists.flat();
}

const shownLength = (text: string): number => text.replace(/~[\w.]+\./g, "").length;

interface Extras {
  keywords: string[];
  module: string | undefined;
  type?: string;
  value?: string;
  annotation?: string;
  canonical?: string;
}

function indexTerm(
  { type, isCallable, isDecorator }: Kind,
  path: string,
  module: string | undefined,
): string {
  const owner = path.slice(0, Math.max(0, path.lastIndexOf(".")));
  const name = path.slice(path.lastIndexOf(".") + 1) + (isCallable || isDecorator ? "()" : "");
  if (type === "class") return `${path} (${module ? `class in ${module}` : "built-in class"})`;
  if (type === "exception") return path;
  if (owner) return `${name} (${dotted(module, owner)} ${type})`;
  return `${name} (${module ? `in module ${module}` : `built-in ${type === "data" ? "variable" : type}`})`;
}

export function describe(
  text: string,
  kind: Kind,
  extras: Extras,
  page: Page,
): Described & { owner?: string } {
  const [, prefix = "", name, generics = "", parameters, returns] = SIGNATURE.exec(text) ?? [];
  if (!name) return { content: text };
  const { module, keywords, type, value, annotation, canonical } = extras;
  const { owner } = page.state(pythonScope);
  const shown = owner && `${prefix}`.startsWith(`${owner}.`) ? prefix.slice(owner.length + 1) : prefix;
  const path = dotted(owner, shown + name);
  const fullName = dotted(module, path);
  const hasParentheses = parameters !== undefined ? parameters !== "" || kind.isCallable : kind.isCallable;
  const showsModule = module && !owner && page.connected(pythonOptions)[0]?.value.moduleNames !== false;
  const qualifier = shown || (showsModule ? `${module}.` : "");
  const room = LONGEST_LINE - shownLength([...keywords, qualifier, name, returns].join(""));
  const content = [
    keywords.length > 0 ? n.emphasis(`${keywords.join(" ")} `) : "",
    kind.isDecorator ? "@" : "",
    qualifier && n.span({ classes: ["qualifier"] }, qualifier),
    n.strong(name),
    generics,
    ...(hasParentheses ? ["(", ...parameterList(parameters ?? "", room, page), ")"] : []),
    ...(returns ? [" → ", ...linkPythonTypes(returns, page)] : []),
    ...(type ? [": ", ...linkPythonTypes(type, page)] : []),
    value === undefined ? "" : n.span({ classes: ["default"] }, ` = ${value}`),
    annotation ? ` ${annotation}` : "",
  ].filter(Boolean);
  const isCalled = kind.type === "function" || kind.type === "method";
  return {
    content,
    names: [fullName, canonical ?? []].flat().map((defined) => ({
      kind: "py",
      name: defined,
      type: `py:${kind.type}`,
      anchor: defined,
      ...(defined !== fullName && { isAlias: true }),
    })),
    indexed: [{ term: indexTerm(kind, path, module) }],
    summary: path + (isCalled ? "()" : ""),
    owner: kind.holdsMembers ? path : shown ? path.slice(0, -name.length - 1) : owner,
  };
}
