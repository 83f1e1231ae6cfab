// Which members a directive shows, and in what order. The rules are Sphinx's, so that a project's pages stay the same.
import { didYouMean } from "@shedu/engine";
import {
  type ClassDefinition,
  documentationOf,
  exportsOf,
  foreignClass,
  hasFields,
  isNamedTuple,
  type Module,
} from "@shedu/python";
import type { Kind, Names, Selection } from "../entry.js";
import {
  commentOf,
  type Describing,
  docstringOf,
  isAlias,
  kindOf,
  lastName,
  memberOf,
  type Subject,
} from "./subject.js";

const GROUPS: Kind[] = ["exception", "class", "type", "function", "data", "method", "property", "attribute"];

const lists = (names: Names | undefined, name: string): boolean =>
  names === true || (names?.includes(name) ?? false);

function namesInModule(
  module: Module,
  { ignoresAll }: Selection,
  { library, problems }: Describing,
): { names: string[]; listed: string[] } {
  const exports = ignoresAll ? undefined : exportsOf(module, library);
  const listed = exports?.names ?? [];
  if (exports?.unknownAt !== undefined)
    problems.push({
      message: `Only running "${module.name}" would tell all that its __all__ holds, so what it defines is taken as well. To have it imported, list it under "imports".`,
      rule: "computed-exports",
      at: { file: module.file, line: exports.unknownAt, column: 1 },
    });
  return {
    names:
      exports && exports.unknownAt === undefined
        ? listed
        : [...new Set([...listed, ...library.namesIn(module)])],
    listed,
  };
}

/** One class has the members of all the built-in exceptions. */
const standsFor = (name: string, stop: string): boolean =>
  name === "BaseException" && /(Exception|Error)$/.test(stop);

function namesInClass(type: ClassDefinition, { inherited }: Selection, { library }: Describing): string[] {
  const ancestry = inherited ? library.holders(type) : [type];
  const end = ancestry.findIndex(
    ({ name }, index) => index > 0 && inherited?.some((stop) => stop === name || standsFor(name, stop)),
  );
  const classes = ancestry.slice(0, end < 0 ? undefined : end);
  // `__slots__` is itself inherited, so a class lists those of the nearest base that has any.
  const slotted = library.inherited(type, "__slots__")[0]?.owner?.members.values() ?? [];
  const slots = [...slotted].filter((member) => member.kind === "variable" && member.isSlot);
  const members = [...classes.flatMap(({ members }) => [...members.values()]), ...slots];
  const exists = members.filter(
    (member) =>
      !member.isTypeOnly && !(member.kind === "variable" && member.isOfInstance && !member.docstring),
  );
  return [...new Set(exists.map(({ name }) => name))];
}

/** As to Sphinx, a class counts as documented if one of its bases is, or if Python writes a docstring for it. */
function hasDocstring(member: Subject, describing: Describing): boolean {
  const { thing, owner } = member;
  const { library, settings } = describing;
  if (docstringOf(member, describing)?.text) return true;
  if (thing.kind === "variable")
    return (
      foreignClass(thing, library) !== undefined ||
      (owner !== undefined && thing.owner !== undefined && isNamedTuple(thing.owner, library))
    );
  if (thing.kind !== "class") return false;
  const types = settings.docstrings.inherit ? library.ancestry(thing) : [thing];
  return (
    hasFields(thing, library) ||
    types.some((type) => type.kind === "external" || documentationOf(type, library)?.text)
  );
}

function isShown(member: Subject, isListed: boolean, selection: Selection, describing: Describing): boolean {
  const name = lastName(member);
  const text = docstringOf(member, describing)?.text ?? "";
  const hasComment = member.binding?.kind === "variable" && member.binding.docstring !== undefined;
  const qualifies = hasComment || hasDocstring(member, describing) || selection.undocumented === true;
  const isSpecial = /^__.+__$/.test(name);
  const isPrivate = /^:meta private:/m.test(text) || (name.startsWith("_") && !/^:meta public:/m.test(text));
  if (selection.excluded?.includes(name)) return false;
  const included = name === "__init__" ? "init" : isSpecial ? "special" : isPrivate ? "private" : undefined;
  if (
    included &&
    text &&
    member.binding?.owner === member.owner &&
    describing.settings.docstrings.include.includes(included)
  )
    return true;
  // The class has no signature then, and its parameters would be shown nowhere.
  const isConstructor = /^__(init|new)__$/.test(name) && member.binding?.owner === member.owner;
  if (isConstructor && describing.settings.separateConstructors) return true;
  if (isListed) return qualifies;
  if (isSpecial) return qualifies && lists(selection.special, name);
  return qualifies && (!isPrivate || lists(selection.private, name));
}

/** Whether a module's member is something to describe there, and not a mere import or a plain variable. */
function belongs(
  member: Subject,
  isExported: boolean,
  selection: Selection,
  describing: Describing,
): boolean {
  const { thing, binding } = member;
  if (thing.kind === "module") return false;
  if (thing.kind === "variable") {
    const isOwn = binding?.kind === "variable" || isExported || selection.imported === true;
    return (
      isOwn &&
      (commentOf(member, describing) !== undefined ||
        (binding?.kind === "variable" && (thing.annotation !== undefined || thing.isType === true)))
    );
  }
  if (isExported || selection.imported) return thing.kind !== "external";
  const hasComment = binding?.kind === "variable" && binding.docstring !== undefined;
  return (
    thing.kind !== "external" && (thing.module.name === member.module || (hasComment && !isAlias(member)))
  );
}

function sorted(
  members: Subject[],
  holder: Subject,
  listed: string[],
  { order }: Selection,
  describing: Describing,
): Subject[] {
  const rank = (member: Subject): number => {
    if (order === "groupwise") return GROUPS.indexOf(kindOf(member, describing));
    if (order !== "bysource") return 0;
    const place = listed.indexOf(lastName(member));
    if (listed.length > 0) return place < 0 ? listed.length : place;
    const { binding } = member;
    const isOwn =
      binding &&
      binding.kind !== "import" &&
      (holder.thing.kind === "module" || binding.owner === holder.thing);
    return isOwn ? binding.line : Number.MAX_SAFE_INTEGER;
  };
  return members.toSorted((left, right) => rank(left) - rank(right) || (left.path < right.path ? -1 : 1));
}

/** The members of a module or class that a directive's options ask for. */
export function membersOf(holder: Subject, selection: Selection, describing: Describing): Subject[] {
  const { thing } = holder;
  const { library, problems } = describing;
  if (thing.kind !== "module" && thing.kind !== "class") return [];
  const wantsAll =
    selection.members === true || (thing.kind === "class" && selection.inherited !== undefined);
  const asked = [selection.members, selection.private, selection.special].flatMap((names) =>
    Array.isArray(names) ? names : [],
  );
  if (!wantsAll && asked.length === 0) return [];

  const { names, listed } =
    thing.kind === "module"
      ? wantsAll
        ? namesInModule(thing, selection, describing)
        : { names: library.namesIn(thing), listed: exportsOf(thing, library)?.names ?? [] }
      : { names: namesInClass(thing, selection, describing), listed: [] };
  const members = [...new Set(wantsAll ? names : asked)].flatMap((name) => {
    const member = memberOf(holder, name, describing);
    const isNamed =
      listed.includes(name) || (Array.isArray(selection.members) && selection.members.includes(name));
    if (!member && isNamed && !library.find(`${holder.module}.${name}`)) {
      const where =
        listed.includes(name) && thing.kind === "module"
          ? { file: thing.file, line: thing.exports[0]?.line ?? 1, column: 1 }
          : undefined;
      const whole = [holder.module, holder.path].filter(Boolean).join(".");
      problems.push({
        message: `"${whole}" has no member "${name}".${didYouMean(
          name,
          names.filter((other) => other !== name),
        )}`,
        rule: "unknown-object",
        at: where,
      });
    }
    if (member && (isNamed || selection.imported)) member.thing = library.open(member.thing);
    const isKept =
      member &&
      (thing.kind === "class" || belongs(member, isNamed, selection, describing)) &&
      isShown(member, !wantsAll, selection, describing);
    return isKept ? member : [];
  });
  return sorted(members, holder, listed, selection, describing);
}
