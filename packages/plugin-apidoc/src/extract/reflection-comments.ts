import type * as TypeDoc from "typedoc";
import type { Comment } from "../model.js";
import { commentsOf } from "./inherited-comments.js";
import { isInstalled, type Reading } from "./reading.js";

type Node = TypeDoc.TypeScript.Node;

export const isSame = (left: Comment, right: Comment): boolean => left.text === right.text;

export const distinct = (comments: Comment[]): Comment[] =>
  comments.filter((comment, index) => comments.findIndex((one) => isSame(one, comment)) === index);

/** A value, a type and a namespace of one name are one symbol, and three reflections. */
export function declarationsOf(reflection: TypeDoc.Reflection, { typedoc, origins }: Reading): Node[] {
  const { TypeScript: compiler, ReflectionKind: Kinds } = typedoc;
  const roleOf = (node: Node): number => {
    if (compiler.isInterfaceDeclaration(node)) return Kinds.Interface;
    if (compiler.isTypeAliasDeclaration(node)) return Kinds.TypeAlias;
    return compiler.isModuleDeclaration(node) ? Kinds.Namespace : 0;
  };
  const all = origins.symbols.get(reflection)?.declarations ?? [];
  const role = reflection.kind & (Kinds.Interface | Kinds.TypeAlias | Kinds.Namespace);
  const own = all.filter(
    (node) => roleOf(node) === role || (reflection.kindOf(Kinds.Class) && roleOf(node) === Kinds.Interface),
  );
  return own.length > 0 ? own : all;
}

/** Where its module exports it, if that is apart from its declaration. */
function exportsOf({ name, parent }: TypeDoc.Reflection, reading: Reading): Node[] {
  const { SymbolFlags } = reading.typedoc.TypeScript;
  const module = parent && reading.origins.symbols.get(parent);
  const exported =
    module && module.flags & SymbolFlags.Module
      ? reading.checker.tryGetMemberInModuleExports(name, module)
      : undefined;
  return exported && exported.flags & SymbolFlags.Alias ? (exported.declarations ?? []) : [];
}

/** The comment on an `export` statement that names only it. */
export const exportComments = (reflection: TypeDoc.Reflection, reading: Reading): Comment[] =>
  exportsOf(reflection, reading).flatMap((node) => commentsOf(node, reading));

/** The comment on an `export` statement that may name others too. */
const sharedComments = (reflection: TypeDoc.Reflection, reading: Reading): Comment[] =>
  exportsOf(reflection, reading)
    .filter(reading.typedoc.TypeScript.isExportSpecifier)
    .flatMap((node) => reading.comments.of(node.parent.parent) ?? []);

/** JavaScript declares types inside comments, with `@typedef` and `@property`. Only TypeDoc takes those apart. */
function fromTags({ comment }: TypeDoc.Reflection, node: Node, reading: Reading): Comment[] {
  const textOf = reading.typedoc.Comment.combineDisplayParts;
  const tags = comment?.blockTags.map(({ tag, name = "", content }) => `${tag} ${name} ${textOf(content)}`);
  const text = [textOf(comment?.summary), ...(tags ?? [])].join("\n").trim();
  const source = node.getSourceFile();
  const file = reading.portable(source.fileName);
  const line = source.getLineAndCharacterOfPosition(node.pos).line + 1;
  return text ? [{ text, place: { file, line, column: 1 }, isForeign: isInstalled(file) }] : [];
}

const isTag = (node: Node, { typedoc }: Reading): boolean =>
  (node.flags & typedoc.TypeScript.NodeFlags.JSDoc) !== 0;

function commentsAt(node: Node, reflection: TypeDoc.Reflection, reading: Reading): Comment[] {
  return isTag(node, reading) ? fromTags(reflection, node, reading) : commentsOf(node, reading);
}

/** A comment before a parameter says what a tag would. */
function parameterComments(node: Node, reading: Reading): Comment[] {
  const { parameters = [], typeParameters = [] } = node as Partial<TypeDoc.TypeScript.SignatureDeclaration>;
  const tagged = (tag: string, one: TypeDoc.TypeScript.NamedDeclaration): Comment[] => {
    const comment = reading.comments.of(one);
    const name = one.name && reading.typedoc.TypeScript.isIdentifier(one.name) ? one.name.text : "options";
    return comment ? [{ ...comment, text: `@${tag} ${name} ${comment.text.trimStart()}` }] : [];
  };
  return [
    ...[...typeParameters].flatMap((one) => tagged("typeParam", one)),
    ...[...parameters].flatMap((one) => tagged("param", one)),
  ];
}

export function signatureComments(signature: TypeDoc.SignatureReflection, reading: Reading): Comment[] {
  const node = reading.origins.signatures.get(signature);
  if (!node) return [];
  const own = commentsAt(node, signature, reading);
  if (!isTag(node, reading)) return [...own, ...parameterComments(node, reading)];
  const parameters = (signature.parameters ?? []).flatMap((parameter) =>
    fromTags(parameter, node, reading).map((one) => ({
      ...one,
      text: `@param ${parameter.name} ${one.text}`,
    })),
  );
  return [...own, ...parameters];
}

/** The comments of all that declares it: an interface may be declared twice, and an accessor has two halves. */
export function declarationComments(reflection: TypeDoc.Reflection, reading: Reading): Comment[] {
  const { isFunctionLike } = reading.typedoc.TypeScript;
  const own = distinct([
    ...exportComments(reflection, reading),
    ...declarationsOf(reflection, reading).flatMap((node) => [
      ...commentsAt(node, reflection, reading),
      ...(isFunctionLike(node) || isTag(node, reading) ? [] : parameterComments(node, reading)),
    ]),
  ]);
  return own.length > 0 ? own : sharedComments(reflection, reading);
}
