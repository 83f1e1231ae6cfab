import type * as TypeDoc from "typedoc";
import type { Code, Form, Kind } from "../model.js";
import {
  callCode,
  code,
  initialValue,
  joined,
  newOf,
  parameterName,
  parametersCode,
  textOf,
  typeCode,
  typeParametersCode,
} from "./code.js";
import type { Reading } from "./reading.js";
import { declarationsOf, signatureComments } from "./reflection-comments.js";

type Declaration = TypeDoc.DeclarationReflection;

export const modifiers = ({ flags }: TypeDoc.Reflection, isReadonly = flags.isReadonly): string =>
  Object.entries({
    protected: flags.isProtected,
    abstract: flags.isAbstract,
    static: flags.isStatic,
    readonly: isReadonly,
  })
    .flatMap(([word, isSet]) => (isSet ? `${word} ` : []))
    .join("");

export const parametersOf = ({ parameters = [] }: TypeDoc.SignatureReflection): Form["parameters"] =>
  parameters.map((parameter) => ({ name: parameterName(parameter), type: typeCode(parameter.type) }));

export function callForm(
  signature: TypeDoc.SignatureReflection,
  owner: Declaration,
  kind: Kind,
  reading: Reading,
): Form {
  const isOfClass = kind === "constructor" && owner.parent?.kindOf(reading.typedoc.ReflectionKind.Class);
  const keyword = kind === "constructor" ? "" : newOf(signature) || (kind === "function" ? "function " : "");
  return {
    prefix: modifiers(owner) + keyword,
    suffix: isOfClass
      ? code`(${parametersCode(signature)})`
      : code`${owner.flags.isOptional && "?"}${callCode(signature)}`,
    parameters: parametersOf(signature),
    comments: signatureComments(signature, reading),
  };
}

function keywordOf(reflection: Declaration, kind: Kind, reading: Reading): string {
  if (kind === "property") return "";
  if (kind !== "variable") return `${kind === "enum" && reflection.flags.isConst ? "const " : ""}${kind} `;
  const { getCombinedNodeFlags, isBindingElement, isVariableDeclaration, NodeFlags } =
    reading.typedoc.TypeScript;
  const node = declarationsOf(reflection, reading).find(
    (one) => isVariableDeclaration(one) || isBindingElement(one),
  );
  const flags = node ? getCombinedNodeFlags(node) : NodeFlags.Const;
  return flags & NodeFlags.Const ? "const " : flags & NodeFlags.Let ? "let " : "var ";
}

function accessorType({ getSignature, setSignature }: Declaration): Code {
  const written = typeCode(setSignature?.parameters?.[0]?.type);
  const read = getSignature ? typeCode(getSignature.type) : written;
  return setSignature && textOf(read) !== textOf(written) ? code`${read} (set: ${written})` : read;
}

function suffixOf(reflection: Declaration, kind: Kind, isSpelledOut: boolean): Code {
  const { type, extendedTypes, implementedTypes, flags, getSignature, setSignature } = reflection;
  const generics = typeParametersCode(reflection.typeParameters);
  const heritage = (word: string, types: TypeDoc.SomeType[] = []): Code =>
    types.length > 0
      ? code` ${word} ${joined(
          types.map((one) => typeCode(one)),
          ", ",
        )}`
      : [];
  if (kind === "class" || kind === "interface")
    return code`${generics}${heritage("extends", extendedTypes)}${heritage("implements", implementedTypes)}`;
  if (getSignature || setSignature) return code`: ${accessorType(reflection)}`;
  if (isSpelledOut || !type) return code`${flags.isOptional && "?"}${generics}`;
  const printed = typeCode(type);
  if (kind === "type") return code`${generics} = ${printed}`;
  const value = initialValue(reflection);
  const isNews = value !== undefined && type.type !== "literal";
  return code`${flags.isOptional && "?"}: ${printed}${isNews && ` = ${value}`}`;
}

/** With `isSpelledOut`, its members are listed under it, and stand for its type. */
export function declarationForm(
  reflection: Declaration,
  kind: Kind,
  isSpelledOut: boolean,
  reading: Reading,
): Form {
  const { flags, getSignature, setSignature } = reflection;
  return {
    prefix:
      modifiers(reflection, flags.isReadonly || (getSignature !== undefined && !setSignature)) +
      keywordOf(reflection, kind, reading),
    suffix: suffixOf(reflection, kind, isSpelledOut),
    comments: [],
  };
}
