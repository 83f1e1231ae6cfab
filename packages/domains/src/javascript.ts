import { type Inline, n } from "@shedu/doctree";
import { type Directive, directive, option, type Page, type Role } from "@shedu/engine";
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
import { type Lookup, objectReference, objectRole } from "./object-role.js";

const javascriptScope = (): { module?: string; owner?: string } => ({ module: undefined, owner: undefined });

/** Each role, and the directive whose objects it is for. */
const ROLES = {
  attr: "attribute",
  class: "class",
  data: "data",
  func: "function",
  meth: "method",
  mod: "module",
  obj: undefined,
};

/** A name that is not found in scope is found by its last parts, if only one object has those. */
function lookup(typed: string, type: string | undefined, page: Page): Lookup {
  const { module, owner } = page.state(javascriptScope);
  const name = typed.replace(/^\./, "");
  const inward = [dotted(module, owner, name), dotted(module, name), dotted(owner, name), name];
  const types = (type ? [type] : Object.values(ROLES)).map((one) => `js:${one}`);
  return {
    kind: "js",
    target: name,
    candidates: [...new Set(name === typed ? inward : inward.reverse())],
    bySuffix: "if-unique",
    types,
  };
}

export const javascriptCandidates = (name: string, page: Page): string[] =>
  lookup(name, undefined, page).candidates ?? [];

const linkTypes = (text: string, page: Page): Inline[] =>
  text.split(/([\p{L}_$][\p{L}\d_$.]*)/u).flatMap((part, index) => {
    if (index % 2 === 0) return part ? n.text(part) : [];
    return objectReference({ ...lookup(part, undefined, page), reported: "never" }, [n.text(part)]);
  });

function describe(text: string, type: string, page: Page): Described & { owner?: string } {
  const { module, owner } = page.state(javascriptScope);
  const isCallable = type !== "data" && type !== "attribute";
  const [, member = "", rest = ""] = /^([^(]*?)\s*(\(.*)?$/s.exec(text) ?? [];
  const prefix = member.slice(0, member.lastIndexOf(".") + 1);
  const path = dotted(owner, member);
  const name = dotted(module, path);
  const called = isCallable ? "()" : "";
  return {
    content: [
      type === "class" ? n.emphasis("class ") : "",
      dotted(owner || module, prefix) && `${dotted(owner || module, prefix.slice(0, -1))}.`,
      n.strong(member.slice(prefix.length)),
      rest || called,
    ].filter(Boolean),
    names: [{ kind: "js", name, type: `js:${type}`, anchor: name }],
    indexed: [
      {
        term: `${member.slice(prefix.length)}${called} (${dotted(module, owner, prefix.slice(0, -1)) || "global"} ${type})`,
      },
    ],
    summary: path + (type === "class" ? "" : called),
    owner: type === "class" ? path : dotted(owner, prefix.slice(0, -1)),
  };
}

const objectDirective = (type: string): Directive =>
  directive({
    description: `Describes a JavaScript ${type}.`,
    argument: signatures,
    options: objectOptions,
    body: "lazy",
    async read({ argument, options, body }, page) {
      const described = signatureLines(argument).map((text) => describe(text, type, page));
      const heads = signatureNodes(described, options, page);
      const read = async (): ReturnType<typeof body> =>
        withDocFields(await body(), (text) => linkTypes(text, page), page);
      return description(
        `js-${type}`,
        heads,
        await within(page.state(javascriptScope), { owner: described.at(-1)?.owner }, read),
        options,
      );
    },
  });

export const javascriptDirectives: Record<string, Directive> = {
  ...Object.fromEntries(
    ["attribute", "class", "data", "function", "method"].map((type) => [type, objectDirective(type)]),
  ),
  module: directive({
    description: "Marks the description of a JavaScript module, and makes it the current one.",
    argument: option.string("Its name.").required(),
    options: objectOptions,
    body: "lazy",
    async read({ argument: name, options, body }, page) {
      page.state(javascriptScope).module = name;
      if (options.noindex || options["no-index"]) return body();
      const marks = {
        defines: [{ kind: "js", name, type: "js:module" }],
        indexed: [{ term: `${name} (module)` }],
      };
      return [n.target({ id: claimAnchor(`module-${name}`, page), ...marks }), ...(await body())];
    },
  }),
};

export const javascriptRoles: Record<string, Role> = Object.fromEntries(
  Object.entries(ROLES).map(([name, type]) => [
    name,
    objectRole({
      description: `Links to a JavaScript ${type ?? "object"}.`,
      isCallable: name === "func" || name === "meth",
      lookup: (target, page) => lookup(target, type, page),
    }),
  ]),
);
