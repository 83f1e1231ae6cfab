import type * as TypeDoc from "typedoc";
import type { Form, Item, Kind } from "../model.js";
import type { Comments } from "./comments.js";

export interface Reading {
  typedoc: typeof TypeDoc;
  comments: Comments;
  portable(file: string): string;
}

const KINDS = new Map<string, Kind>(
  Object.entries({
    Function: "function",
    Class: "class",
    Interface: "interface",
    TypeAlias: "type",
    Enum: "enum",
    Variable: "variable",
    Namespace: "namespace",
    Constructor: "constructor",
    Method: "method",
    Property: "property",
    Accessor: "property",
    EnumMember: "property",
  } as const),
);

const typeText = (type: TypeDoc.SomeType | undefined): string =>
  type?.toString().replace(/\s*\n\s*/g, " ") ?? "unknown";

function typeParameters(parameters: TypeDoc.TypeParameterReflection[] = []): string {
  const texts = parameters.map(
    ({ name, type, default: fallback }) =>
      `${name}${type ? ` extends ${typeText(type)}` : ""}${fallback ? ` = ${typeText(fallback)}` : ""}`,
  );
  return texts.length > 0 ? `<${texts.join(", ")}>` : "";
}

const modifiers = ({ flags, getSignature, setSignature }: TypeDoc.DeclarationReflection): string =>
  Object.entries({
    protected: flags.isProtected,
    abstract: flags.isAbstract,
    static: flags.isStatic,
    readonly: flags.isReadonly || (getSignature && !setSignature),
  })
    .flatMap(([word, isSet]) => (isSet ? `${word} ` : []))
    .join("");

function callForm(
  signature: TypeDoc.SignatureReflection,
  owner: TypeDoc.DeclarationReflection,
  kind: Kind,
  { comments }: Reading,
): Form {
  const parameters = (signature.parameters ?? []).map(({ name, type, flags, defaultValue }) => {
    const isUnnamed = name === "__namedParameters";
    const shown = `${flags.isRest ? "..." : ""}${isUnnamed ? "options" : name}${flags.isOptional || defaultValue === "..." ? "?" : ""}`;
    const text = `${shown}: ${typeText(type)}${defaultValue && defaultValue !== "..." ? ` = ${defaultValue}` : ""}`;
    return { name: isUnnamed ? "options" : name, type: typeText(type), isUnnamed, text };
  });
  const isConstructor = kind === "constructor";
  return {
    prefix: kind === "function" ? "function " : modifiers(owner),
    suffix: `${owner.flags.isOptional ? "?" : ""}${isConstructor ? "" : typeParameters(signature.typeParameters)}(${parameters.map(({ text }) => text).join(", ")})${isConstructor ? "" : `: ${typeText(signature.type)}`}`,
    parameters: parameters.map(({ text: _, ...parameter }) => parameter),
    comment:
      comments.at(signature.sources?.[0]) ??
      (owner.signatures && owner.signatures.length > 1 ? undefined : comments.at(owner.sources?.[0])),
  };
}

/** The members of an object type are listed under it, and a function type is shown as the function that it is. */
const shapeOf = ({ type }: TypeDoc.DeclarationReflection): TypeDoc.DeclarationReflection | undefined =>
  type?.type === "reflection" ? type.declaration : undefined;

function declarationSuffix(
  reflection: TypeDoc.DeclarationReflection,
  kind: Kind,
  hasMembers: boolean,
): string {
  const { type = reflection.getSignature?.type, extendedTypes, implementedTypes, flags } = reflection;
  const generics = typeParameters(reflection.typeParameters);
  const heritage = (word: string, types: TypeDoc.SomeType[] = []): string =>
    types.length > 0 ? ` ${word} ${types.map(typeText).join(", ")}` : "";
  if (kind === "class" || kind === "interface")
    return generics + heritage("extends", extendedTypes) + heritage("implements", implementedTypes);
  if (hasMembers || !type) return generics;
  return kind === "type"
    ? `${generics} = ${typeText(type)}`
    : `${flags.isOptional ? "?" : ""}: ${typeText(type)}`;
}

/** TypeDoc prints a method of an object type as `name: any`, unless it is given a type. */
export function typeMethods(
  project: TypeDoc.ProjectReflection,
  { ReflectionKind, UnknownType }: typeof TypeDoc,
): void {
  for (const method of project.getReflectionsByKind(ReflectionKind.Method).toReversed()) {
    if (!method.isDeclaration() || !method.parent?.kindOf(ReflectionKind.TypeLiteral)) continue;
    const { parameters = [], type } = method.signatures?.[0] ?? {};
    method.type ??= new UnknownType(
      `(${parameters.map((one) => `${one.name}: ${typeText(one.type)}`).join(", ")}) => ${typeText(type)}`,
    );
  }
}

/** What extends `Omit<Shape, "area">` descends from `Shape`. */
function baseName(type: TypeDoc.SomeType): string {
  const isAdapted = type.type === "reference" && /^(Omit|Pick|Partial|Required|Readonly)$/.test(type.name);
  const adapted = isAdapted ? type.typeArguments?.[0] : undefined;
  return adapted?.type === "reference" ? baseName(adapted) : typeText(type).replace(/<.*/s, "");
}

/** Nothing, for what is inherited or is another name for an export. */
export function itemOf(
  reflection: TypeDoc.DeclarationReflection,
  parent: string,
  reading: Reading,
  isMember = false,
): Item | undefined {
  const declared = KINDS.get(reading.typedoc.ReflectionKind[reflection.kind]);
  const source = reflection.sources?.[0];
  if (!declared || !source || reflection.inheritedFrom) return undefined;
  const shape = shapeOf(reflection);
  const signatures =
    reflection.signatures ?? (declared !== "type" && !shape?.children ? shape?.signatures : undefined) ?? [];
  const isCalled = signatures.length > 0 && declared !== "interface" && declared !== "class";
  const kind = isCalled && declared !== "constructor" ? (isMember ? "method" : "function") : declared;

  const path = `${parent}.${reflection.name}`;
  const children = reflection.children ?? (isMember ? [] : (shape?.children ?? []));
  const members = children.flatMap((child) => itemOf(child, path, reading, kind !== "namespace") ?? []);
  const keyword = kind === "property" ? "" : `${kind === "variable" ? "const" : kind} `;
  const declaration: Form = {
    prefix: modifiers(reflection) + keyword,
    suffix: declarationSuffix(reflection, kind, members.length > 0),
    comment: reading.comments.at(source),
  };
  const calls = signatures.map((signature) =>
    callForm(signature, reflection, isCalled ? kind : "method", reading),
  );
  return {
    path,
    kind,
    forms: isCalled ? calls : [declaration, ...calls],
    members,
    bases: [...(reflection.extendedTypes ?? []), ...(reflection.implementedTypes ?? [])].map(baseName),
    file: reading.portable(source.fullFileName),
    line: source.line,
  };
}
