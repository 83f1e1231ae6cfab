import type { TypeScript } from "typedoc";

function signaturesOf(type: TypeScript.Type): TypeScript.Signature[] {
  return type.isUnionOrIntersection()
    ? type.types.flatMap(signaturesOf)
    : [...type.getCallSignatures(), ...type.getConstructSignatures()];
}

/**
 * The parameters that a declaration's comment may speak of: its own, its overloads', its value's, and those of its
 * type or constructor. Nothing, if a comment is free to name them: one is destructured, or the type is not known.
 */
export function parameterNames(
  node: TypeScript.Node,
  compiler: typeof TypeScript,
  checker: TypeScript.TypeChecker,
): string[] | undefined {
  const name = compiler.getNameOfDeclaration(node as TypeScript.Declaration);
  const symbol = name && checker.getSymbolAtLocation(name);
  const types = [
    checker.getTypeAtLocation(node),
    ...(symbol && symbol.flags & compiler.SymbolFlags.Value ? [checker.getTypeOfSymbol(symbol)] : []),
  ];
  const value = "initializer" in node ? (node.initializer as TypeScript.Node | undefined) : undefined;
  const functions = [
    node,
    value,
    ...types.flatMap(signaturesOf).map(({ declaration }) => declaration),
  ].filter((one) => one !== undefined && compiler.isFunctionLike(one));
  if (functions.length === 0 && types.some(({ flags }) => flags & compiler.TypeFlags.Any)) return undefined;
  const names = functions.flatMap(({ parameters }) => parameters.map((parameter) => parameter.name));
  return names.every(compiler.isIdentifier) ? [...new Set(names.map(({ text }) => text))] : undefined;
}
