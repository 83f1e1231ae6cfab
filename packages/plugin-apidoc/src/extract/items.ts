import type * as TypeDoc from "typedoc";
import type { Form, Item, Kind } from "../model.js";
import { indexCode, parameterName, soleSignature, symbolOf } from "./code.js";
import { callForm, declarationForm, modifiers, parametersOf } from "./forms.js";
import { isInstalled, type Reading } from "./reading.js";
import {
  declarationComments,
  declarationsOf,
  distinct,
  exportComments,
  isSame,
  signatureComments,
} from "./reflection-comments.js";
import { baseName, boundsOf, shapeOf, shapesIn } from "./shapes.js";

type Declaration = TypeDoc.DeclarationReflection;
type Signature = TypeDoc.SignatureReflection;
/** What an item is part of. One that the compiler made up has no place but its owner's. */
export type Owner = Pick<Item, "path" | "file" | "line">;

const KINDS = new Map<string, Kind>(
  Object.entries({
    Function: "function",
    Class: "class",
    Interface: "interface",
    TypeAlias: "type",
    Enum: "enum",
    Variable: "variable",
    Namespace: "namespace",
    Module: "namespace",
    Constructor: "constructor",
    Method: "method",
  } as const),
);

const isCommented = ({ forms, members }: Item): boolean =>
  forms.some(({ comments, details }) => comments.length > 0 || details) || members.some(isCommented);

function bareItem(
  reflection: Declaration | Signature,
  name: string,
  kind: Kind,
  owner: Owner,
  reading: Reading,
): Item {
  const source = reflection.sources?.[0];
  const { file, line } = source ? { file: reading.portable(source.fullFileName), line: source.line } : owner;
  const path = `${owner.path}.${name}`;
  return {
    name,
    path,
    kind,
    forms: [],
    members: [],
    bases: [],
    file,
    line,
    ...(isInstalled(file) && { isForeign: true }),
  };
}

/** The members of those object types in `types` that have comments, which a signature has no room for. */
function commentedMembers(
  types: Array<TypeDoc.SomeType | undefined>,
  owner: Owner,
  reading: Reading,
): Item[] {
  return shapesIn(types, reading.typedoc).flatMap((shape) => {
    const calls = (shape.signatures ?? []).map((signature) => ({
      ...bareItem(signature, "", "method", owner, reading),
      forms: [withDetails(callForm(signature, shape, "method", reading), signature, owner, reading)],
    }));
    const members = [...calls, ...membersOf(shape, owner, reading)];
    if (!members.some(isCommented)) return [];
    return soleSignature(shape) && calls[0]?.forms[0]?.comments.length === 0
      ? (calls[0].forms[0].details ?? [])
      : members;
  });
}

function withDetails(form: Form, signature: Signature, owner: Owner, reading: Reading): Form {
  const within = (name: string, types: Array<TypeDoc.SomeType | undefined>): Item[] =>
    commentedMembers(types, owner, reading).map((item) => ({
      ...item,
      name: [name, item.name].filter(Boolean).join("."),
    }));
  const details = [
    ...(signature.typeParameters ?? []).flatMap((one) => within(one.name, boundsOf([one]))),
    ...(signature.parameters ?? []).flatMap((one) => within(parameterName(one), [one.type])),
    ...within("returns", [signature.type]),
  ];
  return details.length > 0 ? { ...form, details } : form;
}

function membersOf(shape: Declaration, owner: Owner, reading: Reading): Item[] {
  const indexes = (shape.indexSignatures ?? []).map((signature) => ({
    ...bareItem(signature, "", "index", owner, reading),
    forms: [
      {
        prefix: modifiers(signature),
        suffix: indexCode(signature),
        comments: signatureComments(signature, reading),
      },
    ],
    members: commentedMembers([signature.type], owner, reading),
  }));
  return [...indexes, ...(shape.children ?? []).map((child) => itemOf(child, owner, reading))];
}

function aliasOf(
  alias: TypeDoc.ReferenceReflection,
  original: Declaration,
  owner: Owner,
  reading: Reading,
): Item {
  const { kind, forms, symbol, file, line } = itemOf(original, owner, reading, false);
  const own = exportComments(alias, reading);
  const shown = forms.map((form, index) => ({
    ...form,
    details: undefined,
    comments: index > 0 ? [] : own.length > 0 ? own : form.comments.map((one) => ({ ...one, isCopy: true })),
  }));
  return {
    ...bareItem(alias, alias.name, kind, owner, reading),
    forms: shown,
    symbol,
    isAlias: true,
    file,
    line,
  };
}

/** The name of the type whose body declares an inherited member. */
function declarerOf(reflection: Declaration, reading: Reading): string | undefined {
  if (!reflection.inheritedFrom) return undefined;
  const { findAncestor, isClassLike, isInterfaceDeclaration, isTypeAliasDeclaration } =
    reading.typedoc.TypeScript;
  const declarer = findAncestor(
    declarationsOf(reflection, reading)[0],
    (node) => isClassLike(node) || isInterfaceDeclaration(node) || isTypeAliasDeclaration(node),
  );
  return declarer?.name?.text ?? reflection.inheritedFrom.name.replace(/[.<].*/s, "");
}

export function itemOf(reflection: Declaration, owner: Owner, reading: Reading, isDeep = true): Item {
  const { ReflectionKind } = reading.typedoc;
  const original = reflection.isReference() ? reflection.tryGetTargetReflectionDeep() : undefined;
  if (reflection.isReference() && original?.isDeclaration())
    return aliasOf(reflection, original, owner, reading);

  const isExport = reflection.parent?.kindOf(ReflectionKind.SomeModule) === true;
  const declared = KINDS.get(ReflectionKind[reflection.kind]) ?? (isExport ? "variable" : "property");
  const shape = shapeOf(reflection);
  const isValue = declared === "variable" || declared === "property";
  // A value whose type is a function and no more is shown as the function that it is.
  const isFunction = isValue && shape?.signatures !== undefined && !shape.children && !shape.indexSignatures;
  const kind = isFunction ? (isExport ? "function" : "method") : declared;
  const item = bareItem(reflection, reflection.name, kind, owner, reading);

  const sole = kind === "type" && shape ? soleSignature(shape) : undefined;
  const shapeMembers = shape && !sole ? membersOf(shape, item, reading) : [];
  const calls = (reflection.signatures ?? (sole ? [] : shape?.signatures) ?? []).map((signature) =>
    withDetails(callForm(signature, reflection, kind, reading), signature, item, reading),
  );
  const isSpelledOut =
    shapeMembers.length + calls.length > 0 &&
    (isExport || calls.length > 0 || shapeMembers.some(isCommented));
  const { type, getSignature, typeParameters, extendedTypes = [], implementedTypes = [] } = reflection;
  const others = [
    shape ? undefined : type,
    getSignature?.type,
    ...boundsOf(typeParameters),
    ...extendedTypes,
  ];
  if (isDeep)
    item.members = [
      ...membersOf(reflection, item, reading),
      ...(isSpelledOut ? shapeMembers : []),
      ...commentedMembers(others, item, reading),
    ];

  const isCalled = calls.length > 0 && /^(function|method|constructor)$/.test(kind);
  let declaration = declarationForm(reflection, kind, isSpelledOut, reading);
  if (sole) {
    const call = { parameters: parametersOf(sole), comments: signatureComments(sole, reading) };
    declaration = withDetails({ ...declaration, ...call }, sole, item, reading);
  }
  item.forms = isCalled ? calls : [declaration, ...calls];
  // What no overload has for itself is about them all.
  const general = declarationComments(reflection, reading).filter(
    (comment) => !item.forms.some(({ comments }) => comments.some((one) => isSame(one, comment))),
  );
  const [first] = item.forms;
  if (first) first.comments = distinct([...general, ...first.comments]);
  return {
    ...item,
    bases: [...extendedTypes, ...implementedTypes].map(baseName),
    symbol: isExport || reflection.kindOf(ReflectionKind.EnumMember) ? symbolOf(reflection) : undefined,
    inheritedFrom: declarerOf(reflection, reading),
  };
}
