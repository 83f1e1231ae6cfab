// TypeDoc's own `toString` loses rest parameters, `new`, type parameters and index signatures, and links nothing.
import type * as TypeDoc from "typedoc";
import type { Code } from "../model.js";

type Piece = string | Code | undefined | false;

/** A template whose holes take code, text, or nothing. */
export function code(texts: readonly string[], ...pieces: Piece[]): Code {
  const result: Code = [];
  for (const part of texts.flatMap((text, index) => [text, pieces[index] || []].flat())) {
    const last = result.at(-1);
    if (typeof part === "string" && typeof last === "string") result[result.length - 1] = last + part;
    else if (part) result.push(part);
  }
  return result;
}

export const joined = (pieces: Code[], separator: string): Code =>
  code`${pieces.flatMap((piece, index) => (index > 0 ? [separator, ...piece] : piece))}`;

export const textOf = (pieces: Code): string =>
  pieces.map((piece) => (typeof piece === "string" ? piece : piece.text)).join("");

const keyOf = (id: TypeDoc.ReflectionSymbolId | undefined): string | undefined =>
  id && `${id.packageName}/${id.packagePath}#${id.qualifiedName}`;

export const symbolOf = (reflection: TypeDoc.Reflection): string | undefined =>
  keyOf(reflection.project.getSymbolIdFromReflection(reflection));

function nameCode(type: TypeDoc.ReferenceType, isValue?: boolean): Code {
  const { name, reflection, symbolId, typeArguments = [] } = type;
  if (type.refersToTypeParameter) return [name];
  const to = reflection ? symbolOf(reflection) : keyOf(symbolId);
  const list = typeArguments.map((one) => typeCode(one));
  return code`${[{ text: name, to, isValue }]}${list.length > 0 && code`<${joined(list, ", ")}>`}`;
}

export function typeParametersCode(parameters: TypeDoc.TypeParameterReflection[] = []): Code {
  const list = parameters.map(
    ({ name, flags, varianceModifier: variance, type, default: fallback }) =>
      code`${flags.isConst && "const "}${variance && `${variance} `}${name}${type && code` extends ${typeCode(type)}`}${fallback && code` = ${typeCode(fallback)}`}`,
  );
  return list.length > 0 ? code`<${joined(list, ", ")}>` : [];
}

/** A destructured parameter has no name. */
export const parameterName = ({ name }: TypeDoc.ParameterReflection): string =>
  name === "__namedParameters" ? "options" : name;

/** TypeDoc gives an initializer that is not a simple value as three dots. */
export const initialValue = ({ defaultValue }: { defaultValue?: string }): string | undefined =>
  defaultValue === "..." ? undefined : defaultValue;

export function parametersCode({ parameters = [] }: TypeDoc.SignatureReflection): Code {
  const list = parameters.map((parameter) => {
    const { flags, type, defaultValue } = parameter;
    const value = initialValue(parameter);
    const isOptional = !value && (flags.isOptional || defaultValue !== undefined);
    return code`${flags.isRest && "..."}${parameterName(parameter)}${isOptional && "?"}: ${typeCode(type)}${value && ` = ${value}`}`;
  });
  return joined(list, ", ");
}

export const callCode = (signature: TypeDoc.SignatureReflection, arrow = ": "): Code =>
  code`${typeParametersCode(signature.typeParameters)}(${parametersCode(signature)})${arrow}${typeCode(signature.type)}`;

export const indexCode = (signature: TypeDoc.SignatureReflection): Code =>
  code`[${parametersCode(signature)}]: ${typeCode(signature.type)}`;

/** `ReflectionKind.ConstructorSignature`. The enum is out of reach here, as TypeDoc is loaded late. */
const CONSTRUCTS: TypeDoc.ReflectionKind.ConstructorSignature = 16384;

export const newOf = ({ kind, flags }: TypeDoc.SignatureReflection): string =>
  kind === CONSTRUCTS ? `${flags.isAbstract ? "abstract " : ""}new ` : "";

function memberCodes(member: TypeDoc.DeclarationReflection): Code[] {
  const { name, flags, signatures, getSignature: getter, setSignature: setter, type } = member;
  const key = `${/^([\p{ID_Continue}$]+|\[.*\])$/u.test(name) ? name : JSON.stringify(name)}${flags.isOptional ? "?" : ""}`;
  if (signatures) return signatures.map((one) => code`${newOf(one) || key}${callCode(one)}`);
  if (!getter && !setter) return [code`${flags.isReadonly && "readonly "}${key}: ${typeCode(type)}`];
  return [
    ...(getter ? [code`get ${key}${callCode(getter)}`] : []),
    ...(setter ? [code`set ${key}(${parametersCode(setter)})`] : []),
  ];
}

/** The signature of a type that is a function and no more. */
export function soleSignature(shape: TypeDoc.DeclarationReflection): TypeDoc.SignatureReflection | undefined {
  const { signatures = [], children, indexSignatures } = shape;
  return signatures.length === 1 && !children?.length && !indexSignatures?.length ? signatures[0] : undefined;
}

function shapeCode(shape: TypeDoc.DeclarationReflection): Code {
  const sole = soleSignature(shape);
  if (sole) return code`${newOf(sole)}${callCode(sole, " => ")}`;
  const { signatures = [], children = [], indexSignatures = [] } = shape;
  const members = [
    ...signatures.map((one) => code`${newOf(one)}${callCode(one)}`),
    ...indexSignatures.map((one) => code`${one.flags.isReadonly && "readonly "}${indexCode(one)}`),
    ...children.flatMap(memberCodes),
  ];
  return members.length > 0 ? code`{ ${joined(members, "; ")} }` : ["{}"];
}

const SIGNS = { "+": "", "-": "-" };

const PRINTERS: TypeDoc.TypeVisitor<Code> = {
  array: ({ elementType }) => code`${typeCode(elementType, "arrayElement")}[]`,
  conditional: ({ checkType, extendsType, trueType, falseType }) =>
    code`${typeCode(checkType, "conditionalCheck")} extends ${typeCode(extendsType, "conditionalExtends")} ? ${typeCode(trueType)} : ${typeCode(falseType)}`,
  indexedAccess: ({ objectType, indexType }) =>
    code`${typeCode(objectType, "indexedObject")}[${typeCode(indexType)}]`,
  inferred: ({ name, constraint }) =>
    code`infer ${name}${constraint && code` extends ${typeCode(constraint)}`}`,
  intersection: ({ types }) =>
    joined(
      types.map((type) => typeCode(type, "intersectionElement")),
      " & ",
    ),
  intrinsic: ({ name }) => [name],
  literal: (type) => [typeof type.value === "bigint" ? `${type.value}n` : type.toString()],
  mapped: ({ readonlyModifier: readonly, optionalModifier: optional, ...type }) =>
    code`{ ${readonly && `${SIGNS[readonly]}readonly `}[${type.parameter} in ${typeCode(type.parameterType)}${type.nameType && code` as ${typeCode(type.nameType)}`}]${optional && `${SIGNS[optional]}?`}: ${typeCode(type.templateType)} }`,
  namedTupleMember: ({ name, isOptional, element }) =>
    code`${name}${isOptional && "?"}: ${typeCode(element)}`,
  optional: ({ elementType }) => code`${typeCode(elementType, "optionalElement")}?`,
  predicate: ({ asserts, name, targetType }) =>
    code`${asserts && "asserts "}${name}${targetType && code` is ${typeCode(targetType)}`}`,
  query: ({ queryType }) => code`typeof ${nameCode(queryType, true)}`,
  reference: (type) => nameCode(type),
  reflection: ({ declaration }) => shapeCode(declaration),
  rest: ({ elementType }) => code`...${typeCode(elementType, "restElement")}`,
  templateLiteral: ({ head, tail }) =>
    code`\`${head}${tail.flatMap(([type, text]) => code`\${${typeCode(type)}}${text}`)}\``,
  tuple: ({ elements }) =>
    code`[${joined(
      elements.map((type) => typeCode(type)),
      ", ",
    )}]`,
  typeOperator: ({ operator, target }) => code`${operator} ${typeCode(target, "typeOperatorTarget")}`,
  union: ({ types }) =>
    joined(
      types.map((type) => typeCode(type, "unionElement")),
      " | ",
    ),
  unknown: ({ name }) => [name.replace(/\s*\n\s*/g, " ")],
};

/** Where a function type would swallow what follows it, or be taken apart by what stands before. */
const TIGHT =
  /^(arrayElement|conditionalCheck|indexedObject|(intersection|optional|union)Element|typeOperatorTarget)$/;

export function typeCode(type: TypeDoc.SomeType | undefined, context: TypeDoc.TypeContext = "none"): Code {
  if (!type) return ["unknown"];
  const needsParentheses =
    type.type === "reflection"
      ? soleSignature(type.declaration) && TIGHT.test(context)
      : context !== "none" && type.needsParenthesis(context);
  const printed = type.visit(PRINTERS);
  return needsParentheses ? code`(${printed})` : printed;
}
