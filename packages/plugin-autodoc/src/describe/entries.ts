import {
  type ClassDefinition,
  constructorOf,
  contentOf,
  type Documentation,
  declarationOf,
  defaultOf,
  documentationOf,
  type FunctionDefinition,
  foreignClass,
  fullName,
  isEnumeration,
  printType,
  printValue,
  qualified,
  type Thing,
  traitsOf,
  type Variable,
} from "@shedu/python";
import { type Entry, entryName, type Kind, type Selection } from "../entry.js";
import { membersOf } from "./members.js";
import { aliasesIn, classSignatures, functionSignatures, takeSignatures } from "./signatures.js";
import {
  type Describing,
  docstringOf,
  functionDocstring,
  isAlias,
  isBorrowed,
  kindOf,
  lastName,
  memberOf,
  type Subject,
} from "./subject.js";

type Details = Partial<Entry>;

function classDocstrings(subject: Subject, selection: Selection, describing: Describing): Documentation[] {
  const { thing } = subject;
  // A comment on `Channel = Channel` says what the attribute is for, and the class is described as well.
  const written = [
    docstringOf(subject, describing),
    thing.kind === "class" ? documentationOf(thing, describing.library) : undefined,
  ];
  const own = written.flatMap((one, index) =>
    one && (index === 0 || one.text !== written[0]?.text) ? one : [],
  );
  const content = selection.classContent ?? describing.settings.classContent;
  if (content === "class") return own;
  const [ofConstructor] = ["__init__", "__new__"].flatMap((name) => {
    const method = memberOf(subject, name, describing);
    const docstring = method && functionDocstring(method, describing);
    return docstring?.text ? docstring : [];
  });
  return ofConstructor ? [...(content === "both" ? own : []), ofConstructor] : own;
}

function classDetails(
  subject: Subject,
  type: ClassDefinition,
  selection: Selection,
  describing: Describing,
): Details {
  const { library } = describing;
  if (isAlias(subject)) return { aliasOf: `~${fullName(type)}` };
  const maker = constructorOf(type, library);
  const bases = type.bases.map((base) => printType(base, { ...type, owner: undefined }, library));
  return {
    ...classSignatures(subject, describing),
    borrowedFrom: isBorrowed(subject) ? `~${fullName(type)}` : undefined,
    docstrings: classDocstrings(subject, selection, describing),
    traits: {
      final: traitsOf(type, library).has("final"),
      canonical: fullName(type) === entryName(subject) ? undefined : fullName(type),
    },
    bases: selection.showsBases ? (bases.length > 0 ? bases : ["object"]) : undefined,
    // The docstring of a mixin may be written for the constructors of the classes that use it.
    isCheckable:
      (Array.isArray(maker) || maker?.owner === type) &&
      !library.isInstalled(type.module) &&
      !isBorrowed(subject),
  };
}

function functionDetails(
  subject: Subject,
  definition: FunctionDefinition,
  kind: Kind,
  describing: Describing,
): Details {
  const { library, settings } = describing;
  const traits = traitsOf(definition, library);
  const abstractmethod = traits.has("abstract");
  if (kind === "property" || kind === "attribute" || kind === "data") {
    const type =
      definition.returns && settings.typehints !== "none"
        ? printType(definition.returns, definition, library)
        : undefined;
    return { traits: { type, abstractmethod, classmethod: traits.has("classmethod") } };
  }
  const called = functionSignatures(subject, definition, describing);
  const isMethod = kind === "method";
  return {
    ...called,
    // A decorator is written without the function that it is given.
    ...(kind === "decorator" && called.parameters?.length === 1 && { signatures: [] }),
    traits: {
      async: definition.isAsync,
      abstractmethod,
      final: traits.has("final"),
      classmethod: isMethod && traits.has("classmethod"),
      staticmethod: isMethod && traits.has("staticmethod"),
    },
    isCheckable:
      definition.docstring !== undefined &&
      !definition.assignedDoc &&
      definition.owner === subject.owner &&
      !library.isInstalled(definition.module),
  };
}

function variableDetails({ owner }: Subject, variable: Variable, describing: Describing): Details {
  const { library, settings } = describing;
  const declared = owner
    ? library.inherited(owner, variable.name).filter((one) => one.kind === "variable")
    : [variable];
  const typed = declared.find(({ annotation }) => annotation);
  const { value, typeParameters } = variable;
  const type = typed?.annotation && printType(typed.annotation, typed, library);
  if (value?.kind === "call" && value.callee.text.endsWith("NewType") && value.positional[1])
    return { aliasOf: printType(value.positional[1], variable, library) };
  const isGeneric =
    value?.kind === "subscript" &&
    /^~(typing|collections\.abc)\.|^(list|dict|tuple|set|type)$/.test(
      printType(value.object, variable, library),
    );
  if (value && (variable.isType || isGeneric || type === "~typing.TypeAlias"))
    return {
      aliasOf: printType(value, variable, library),
      signatures: typeParameters ? [typeParameters] : [],
    };

  const foreign = foreignClass(variable, library);
  if (foreign) return { aliasOf: foreign.replace(/^(?=.*\.)/, "~") };
  const given = declarationOf(variable) ? defaultOf(variable) : value;
  const isAutomatic = owner && isEnumeration(owner, library) && /(^|\.)auto\(\)$/.test(given?.text ?? "");
  const shown =
    given && !isAutomatic && given.text !== "..."
      ? printValue(contentOf(given, variable, library))
      : undefined;
  if (settings.typehints === "none") return { traits: { value: shown } };
  return {
    traits: { type, value: shown },
    aliases: typed && aliasesIn([{ name: "", annotation: typed.annotation, scope: typed }], describing),
  };
}

/** What the words of a docstring mean where it was written, so that its types become links. */
function namesIn({ docstrings }: Entry, { thing, owner }: Subject, { library }: Describing): Entry["names"] {
  if (thing.kind === "external") return {};
  const module = thing.kind === "module" ? thing : thing.module;
  const words = new Set(
    docstrings.flatMap(({ text }) => text.match(/(?<![\w.])[a-z_]\w*(?:\.[a-z_]\w*)*/gi) ?? []),
  );
  // A member of the class at hand is nearer than any import.
  const holder = thing.kind === "class" ? thing : owner;
  const known = [...words].filter((word) => {
    const first = word.replace(/\..*/, "");
    return (
      /^(import|class)$/.test(module.members.get(first)?.kind ?? "") &&
      !(holder && library.inherited(holder, first).length > 0)
    );
  });
  return Object.fromEntries(known.map((word) => [word, qualified(word, { module }, library)]));
}

function sourceOf({ thing }: Subject, { settings }: Describing): Entry["source"] {
  if ((thing.kind !== "class" && thing.kind !== "function") || !thing.module.file) return undefined;
  const { module, path, line, endLine } = thing;
  if (settings.sourceUrl) return { module: module.name, path, file: module.file, line, endLine };
  return settings.sourcePages ? { module: module.name, path } : undefined;
}

function detailsOf(subject: Subject, kind: Kind, selection: Selection, describing: Describing): Details {
  const { thing } = subject;
  if (thing.kind === "class") return classDetails(subject, thing, selection, describing);
  if (thing.kind === "function") return functionDetails(subject, thing, kind, describing);
  return thing.kind === "variable" ? variableDetails(subject, thing, describing) : {};
}

/** Describes an object with its members. `asked` is the kind that a directive takes it for. */
export function entryOf(
  subject: Subject,
  selection: Selection,
  describing: Describing,
  asked?: Kind,
  around: Thing[] = [],
): Entry {
  const natural = kindOf(subject, describing);
  const isNoClass = /^(class|exception)$/.test(asked ?? "") && subject.thing.kind === "variable";
  const kind = isNoClass ? "attribute" : asked && !isAlias(subject) && natural !== "type" ? asked : natural;
  const entry: Entry = {
    kind,
    module: subject.module,
    path: subject.path,
    signatures: [],
    traits: {},
    docstrings: [docstringOf(subject, describing) ?? []].flat(),
    names: {},
    source: sourceOf(subject, describing),
    members: [],
    ...detailsOf(subject, kind, selection, describing),
  };
  const [first, ...others] = entry.docstrings;
  if (
    first &&
    /^(class|exception|function|method)$/.test(kind) &&
    describing.settings.docstrings.signatures
  ) {
    const [signatures, rest] = takeSignatures(first, [lastName(subject), "__init__"]);
    if (signatures.length > 0)
      Object.assign(entry, { signatures, docstrings: [rest, ...others], isCheckable: false });
  }
  if (entry.docstrings.some(({ text }) => /^:meta hide-value:/m.test(text))) entry.traits.value = undefined;
  entry.names = namesIn(entry, subject, describing);

  if (!/^(module|class|exception)$/.test(kind)) return entry;
  const constructors =
    kind !== "module" && describing.settings.separateConstructors && selection.special !== true;
  const chosen = constructors
    ? {
        ...selection,
        special: [...((selection.special as string[] | undefined) ?? []), "__new__", "__init__"],
      }
    : selection;
  const inner = { ...selection, members: true as const };
  entry.members = membersOf(subject, chosen, describing).map((member) => {
    const isRepeat =
      [...around, subject.thing].includes(member.thing) || (selection.linksBorrowed && isBorrowed(member));
    return entryOf({ ...member, isRepeat }, inner, describing, undefined, [...around, subject.thing]);
  });
  return entry;
}
