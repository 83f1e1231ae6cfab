import { type Inline, n } from "@shedu/doctree";
import { alias, collection, type Directive, directive, option, type Page, type Plugin } from "@shedu/engine";
import { withDocFields } from "./doc-fields.js";
import {
  claimAnchor,
  type Described,
  description,
  dotted,
  objectOptions,
  signatureLines,
  signatureNodes,
  signatures,
  within,
} from "./object-directive.js";
import { linkPythonTypes, pythonScope } from "./python-roles.js";

export const pythonModules = collection<{
  name: string;
  id: string;
  synopsis?: string;
  platform?: string;
  deprecated: boolean;
}>("shedu/python-modules");

interface Kind {
  type: string;
  /** What stands before its name. */
  keyword?: string;
  /** It shows parentheses even when it has no parameters. */
  isCallable?: boolean;
  holdsMembers?: boolean;
  isDecorator?: boolean;
}

const KINDS: Record<string, Kind> = {
  attribute: { type: "attribute" },
  class: { type: "class", keyword: "class", holdsMembers: true },
  data: { type: "data" },
  decorator: { type: "function", isDecorator: true },
  decoratormethod: { type: "method", isDecorator: true },
  exception: { type: "exception", keyword: "exception", holdsMembers: true },
  function: { type: "function", isCallable: true },
  method: { type: "method", isCallable: true },
  property: { type: "property", keyword: "property" },
  type: { type: "type", keyword: "type" },
};

const MODIFIERS = {
  final: "final",
  abstract: "abstract",
  abstractmethod: "abstract",
  async: "async",
  classmethod: "classmethod",
  staticmethod: "static",
  property: "property",
};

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

function parameterList(text: string, page: Page): Array<string | Inline> {
  return splitOutside(text, ",").flatMap((parameter, index) => {
    const [declared = "", ...value] = splitOutside(parameter, "=");
    const [name = "", type] = splitOutside(declared, ":");
    const annotation = type === undefined ? [] : [":", ...linkPythonTypes(type, page)];
    return [index > 0 ? "," : "", name, ...annotation, value.map((part) => `=${part}`).join("")].filter(
      Boolean,
    );
  });
}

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

function describe(text: string, kind: Kind, extras: Extras, page: Page): Described & { owner?: string } {
  const [, prefix = "", name, generics = "", parameters, returns] = SIGNATURE.exec(text) ?? [];
  if (!name) return { content: text };
  const { module, keywords, type, value, annotation, canonical } = extras;
  const { owner } = page.state(pythonScope);
  const shown = owner && `${prefix}`.startsWith(`${owner}.`) ? prefix.slice(owner.length + 1) : prefix;
  const path = dotted(owner, shown + name);
  const fullName = dotted(module, path);
  const hasParentheses = parameters !== undefined ? parameters !== "" || kind.isCallable : kind.isCallable;
  const content = [
    keywords.length > 0 ? n.emphasis(`${keywords.join(" ")} `) : "",
    kind.isDecorator ? "@" : "",
    shown || (!owner && module ? `${module}.` : ""),
    n.strong(name),
    generics,
    ...(hasParentheses ? ["(", ...parameterList(parameters ?? "", page), ")"] : []),
    ...(returns ? [" → ", ...linkPythonTypes(returns, page)] : []),
    ...(type ? [": ", ...linkPythonTypes(type, page)] : []),
    value === undefined ? "" : ` = ${value}`,
    annotation ? ` ${annotation}` : "",
  ].filter(Boolean);
  const isCalled = kind.type === "function" || kind.type === "method";
  return {
    content,
    names: [fullName, canonical ?? []]
      .flat()
      .map((defined) => ({ kind: "py", name: defined, type: `py:${kind.type}`, anchor: defined })),
    indexed: [{ term: indexTerm(kind, path, module) }],
    summary: path + (isCalled ? "()" : ""),
    owner: kind.holdsMembers ? path : shown ? path.slice(0, -name.length - 1) : owner,
  };
}

const modifierOptions = Object.fromEntries(
  Object.entries(MODIFIERS).map(([name, word]) => [name, option.flag(`Shows “${word}” before it.`)]),
);

const objectDirective = (name: string, kind: Kind): Directive =>
  directive({
    description: `Describes a Python ${name}.`,
    argument: signatures,
    options: {
      ...(modifierOptions as Record<keyof typeof MODIFIERS, ReturnType<typeof option.flag>>),
      module: option.string("Its module, if that is not the current one."),
      canonical: option.string("Another full name by which it can be referred to."),
      type: option.string("Its type."),
      value: option.string("Its value."),
      annotation: option.string("Text to show after it."),
      ...objectOptions,
    },
    body: "lazy",
    async read({ argument, options, body }, page) {
      const scope = page.state(pythonScope);
      const module = options.module ?? scope.module;
      const modifiers = Object.entries(MODIFIERS).flatMap(([flag, word]) =>
        options[flag as keyof typeof MODIFIERS] ? word : [],
      );
      const extras = { ...options, module, keywords: [...new Set(modifiers), kind.keyword ?? []].flat() };
      const described = signatureLines(argument).map((text) => describe(text, kind, extras, page));
      const heads = signatureNodes(described, options, page);
      const inner = {
        owner: described.findLast(({ names }) => names)?.owner ?? scope.owner,
        ...(options.module !== undefined && { module }),
      };
      const blocks = await within(scope, inner, async () =>
        withDocFields(await body(), (type) => linkPythonTypes(type, page), page),
      );
      return description(`py-${name}`, heads, blocks, options);
    },
  });

const moduleDirective = directive({
  description: "Marks the description of a Python module, and makes it the current one.",
  argument: option.string("Its name.").required(),
  options: {
    synopsis: option.string("A sentence for the module index."),
    platform: option.string("Where it is available."),
    deprecated: option.flag("Marks it so in the module index."),
    ...objectOptions,
  },
  body: "lazy",
  async read({ argument: name, options, body }, page) {
    page.state(pythonScope).module = name;
    if (options.noindex || options["no-index"]) return body();
    const id = claimAnchor(`module-${name}`, page);
    const { synopsis, platform, deprecated } = options;
    page.collect(pythonModules, { name, id, synopsis, platform, deprecated });
    const indexed =
      options.noindexentry || options["no-index-entry"]
        ? []
        : [
            { term: name, subterm: "module" },
            { term: "module", subterm: name },
          ];
    return [n.target({ id, defines: [{ kind: "py", name, type: "py:module" }], indexed }), ...(await body())];
  },
});

const currentModule = directive({
  description: "Makes a Python module the current one, without describing it.",
  argument: option.string("Its name, or `None`.").required(),
  read({ argument }, page) {
    page.state(pythonScope).module = argument === "None" ? undefined : argument;
  },
});

export const pythonDirectives: NonNullable<Plugin["directives"]> = {
  ...Object.fromEntries(Object.entries(KINDS).map(([name, kind]) => [name, objectDirective(name, kind)])),
  classmethod: alias("py:method", { options: { classmethod: true } }),
  staticmethod: alias("py:method", { options: { staticmethod: true } }),
  module: moduleDirective,
  currentmodule: currentModule,
};
