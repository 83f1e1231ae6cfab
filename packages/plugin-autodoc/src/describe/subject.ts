import {
  type Binding,
  type ClassDefinition,
  type Documentation,
  documentationOf,
  isException,
  type Library,
  type Thing,
  traitsOf,
} from "@shedu/python";
import type { Kind, Problem } from "../entry.js";
import type { Settings } from "../options.js";

/** What describing anything needs. */
export interface Describing {
  library: Library;
  settings: Settings;
  problems: Problem[];
}

/** Something to describe, under the name by which it was reached. */
export interface Subject {
  thing: Thing;
  module: string;
  path: string;
  /** The statement that gave it that name, which may be an import or an alias with a comment of its own. */
  binding: Binding | undefined;
  /** The class through which it was reached. */
  owner: ClassDefinition | undefined;
  /** It is a class that is not to be described again. */
  isRepeat?: boolean;
}

export const lastName = ({ path }: Pick<Subject, "path">): string => path.slice(path.lastIndexOf(".") + 1);

/** Whether it is a class under another name than its own. */
export const isAlias = ({ thing, path, isRepeat }: Subject): boolean =>
  thing.kind === "class" && (isRepeat === true || thing.name !== lastName({ path }));

export const isBorrowed = ({ thing, owner, binding }: Subject): boolean =>
  thing.kind === "class" && owner !== undefined && binding?.kind !== "class";

export function kindOf(subject: Subject, { library }: Describing): Kind {
  const { thing, owner } = subject;
  if (thing.kind === "module") return "module";
  if (thing.kind === "class" && !isAlias(subject)) return isException(thing, library) ? "exception" : "class";
  if (thing.kind === "function") {
    if (!owner) return "function";
    const traits = traitsOf(thing, library);
    return traits.has("property") ? "property" : traits.has("descriptor") ? "attribute" : "method";
  }
  if (thing.kind === "variable" && thing.isType) return "type";
  return owner || thing.kind === "class" ? "attribute" : "data";
}

/** The comment or string that documents an assignment to the name, here or in a class that it inherits from. */
export function commentOf(subject: Subject, { library, settings }: Describing): Documentation | undefined {
  const { binding, owner, thing } = subject;
  const isInherited =
    owner &&
    settings.docstrings.inherit &&
    thing.kind !== "function" &&
    (thing.kind !== "class" || isAlias(subject));
  const bindings = [binding, ...(isInherited ? library.inherited(owner, lastName(subject)) : [])];
  for (const one of bindings) if (one?.kind === "variable" && one.docstring) return one.docstring;
  if (binding?.kind !== "import") return undefined;
  const origin = thing.kind === "variable" ? thing : library.origin(binding);
  return origin?.kind === "variable" ? origin.docstring : undefined;
}

/** A function's docstring, or else that of what it overrides. */
export function functionDocstring(
  subject: Subject,
  { library, settings }: Describing,
): Documentation | undefined {
  const { thing, owner } = subject;
  const own = thing.kind === "function" ? documentationOf(thing, library) : undefined;
  if (own || !owner || !settings.docstrings.inherit) return own;
  for (const binding of library.inherited(owner, lastName(subject))) {
    const overridden = library.meaning(binding);
    const docstring = overridden?.kind === "function" ? documentationOf(overridden, library) : undefined;
    if (docstring?.text) return docstring;
    if (binding.kind === "variable" && binding.docstring) return binding.docstring;
  }
  return undefined;
}

export function docstringOf(subject: Subject, describing: Describing): Documentation | undefined {
  const { thing } = subject;
  const comment = commentOf(subject, describing);
  if (thing.kind === "class" && !isAlias(subject))
    return comment ?? documentationOf(thing, describing.library);
  if (comment || thing.kind === "external" || isAlias(subject)) return comment;
  return thing.kind === "function"
    ? functionDocstring(subject, describing)
    : documentationOf(thing, describing.library);
}

export function memberOf(holder: Subject, name: string, { library }: Describing): Subject | undefined {
  const { thing, module } = holder;
  const found = library.member(thing, name);
  if (!found) return undefined;
  const binding =
    thing.kind === "class"
      ? library.inherited(thing, name)[0]
      : thing.kind === "module"
        ? thing.members.get(name)
        : undefined;
  return {
    thing: found,
    module,
    path: holder.path ? `${holder.path}.${name}` : name,
    binding,
    owner: thing.kind === "class" ? thing : undefined,
  };
}

/** What a full name means. */
export function subjectNamed(name: string, describing: Describing, asMember = false): Subject | undefined {
  const { library } = describing;
  const found = library.find(name, asMember);
  const module = found && library.find(found.module)?.thing;
  if (!found || !module) return undefined;
  let subject: Subject | undefined = {
    thing: module,
    module: found.module,
    path: "",
    binding: undefined,
    owner: undefined,
  };
  for (const part of found.path.split(".").filter(Boolean)) {
    subject = subject && memberOf(subject, part, describing);
    if (subject) subject.thing = library.open(subject.thing);
  }
  return subject;
}
