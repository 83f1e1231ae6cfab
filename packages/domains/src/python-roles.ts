import { type Inline, n } from "@shedu/doctree";
import { type Page, type Role, role } from "@shedu/engine";
import { dotted } from "./object-directive.js";
import { type Lookup, objectReference, objectRole, shortened } from "./object-role.js";

/** Where in a Python program the text is, which decides what its short names mean. */
export interface PythonScope {
  /** The current module, by its full name. */
  module?: string;
  /** The class, by its name within the module. */
  owner?: string;
  /** The full names that names in types stand for. */
  names?: Record<string, string>;
}

/** The current Python module and class of a page: `page.state(pythonScope)`. */
export const pythonScope = (): PythonScope => ({ module: undefined, owner: undefined, names: undefined });

const CLASSES = ["class", "exception", "type"];

/** Each role, and the types of object that it is for. */
const ROLES = {
  attr: ["attribute", "property"],
  class: CLASSES,
  const: ["data", "attribute"],
  data: ["data"],
  deco: ["function", "method"],
  exc: CLASSES,
  func: ["function"],
  meth: ["method", "classmethod", "staticmethod"],
  mod: ["module"],
  obj: [
    ...CLASSES,
    "function",
    "method",
    "classmethod",
    "staticmethod",
    "attribute",
    "property",
    "data",
    "module",
  ],
  type: CLASSES,
};

/** A plain name is looked for as it is, then in the class and the module. After a dot, the nearest comes first. */
function lookup(typed: string, types: string[], page: Page): Lookup {
  const { module, owner } = page.state(pythonScope);
  const name = typed.replace(/^\./, "");
  const outward = [name, dotted(owner, name), dotted(module, name), dotted(module, owner, name)];
  const candidates =
    name === typed
      ? types === ROLES.mod
        ? [name]
        : outward
      : [dotted(module, owner, name), dotted(module, name), name];
  return {
    kind: "py",
    target: name,
    candidates: [...new Set(candidates)],
    bySuffix: name !== typed,
    types: types.map((type) => `py:${type}`),
  };
}

export const pythonCandidates = (name: string, page: Page): string[] =>
  lookup(`.${name}`, ROLES.obj, page).candidates ?? [];

export const pythonRoles: Record<string, Role> = Object.fromEntries(
  Object.entries(ROLES).map(([name, types]) => [
    name,
    objectRole({
      description: `Links to a Python ${types === ROLES.obj ? "object" : types[0]}.`,
      isCallable: name === "func" || name === "meth",
      show: (text) => (name === "deco" ? "@" : "") + shortened(text),
      lookup: (target, page) => lookup(target, types, page),
    }),
  ]),
);

/** Links the names in a type such as `dict[str, ~a.B] or None`. */
export function linkPythonTypes(text: string, page: Page): Inline[] {
  return text.split(/("[^"]*"|'[^']*'|~?\.?[\p{L}_][\p{L}\d_.]*)/u).flatMap((part, index): Inline[] => {
    if (index % 2 === 0 || /^(["']|(or|of|optional)$)/.test(part)) return part ? [n.text(part)] : [];
    const nearest = (name: string): Lookup => lookup(name.replace(/^~?\.?/, "."), ROLES.obj, page);
    const { names = {} } = page.state(pythonScope);
    const full = Object.hasOwn(names, part) ? names[part] : /^~\..*\./.test(part) ? part : undefined;
    // What an import says comes first, here and in other sites. Sphinx's guess from the bare name is the last resort.
    const found = full ? { ...nearest(full), otherwise: nearest(shortened(part)) } : nearest(part);
    return [objectReference({ ...found, reported: "never" }, [n.text(shortened(part))])];
  });
}

export const typeRole: Role = role({
  description: "Shows a Python type such as `dict[str, ~a.B]`, with each name in it as a link.",
  read: ({ text }, page) => linkPythonTypes(text, page),
});
