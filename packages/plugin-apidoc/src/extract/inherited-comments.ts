import type { TypeScript } from "typedoc";
import type { Comment } from "../model.js";
import type { Reading } from "./reading.js";

/** With braces or without, and with a name or without. */
const INHERIT_DOC =
  /(`+).*?\1|\{@inheritDoc(?:\s+([^\s}]+))?\s*\}|(?<!\S)@inheritDoc\b(?:[ \t]+([\w$.#]+)$)?/gim;

/** What a class or a member extends, overrides or implements. */
function basesOf(node: TypeScript.Node, { typedoc, checker }: Reading): TypeScript.Declaration[] {
  const compiler = typedoc.TypeScript;
  const { isClassLike, isInterfaceDeclaration, isConstructorDeclaration, isParameter } = compiler;
  const isType = isClassLike(node) || isInterfaceDeclaration(node);
  const owner = isType ? node : isParameter(node) ? node.parent.parent : node.parent;
  if (!owner || !(isClassLike(owner) || isInterfaceDeclaration(owner))) return [];
  const declaration = node as TypeScript.Declaration;
  const name = compiler
    .getNameOfDeclaration(declaration)
    ?.getText()
    .replace(/^["']|["']$/g, "");
  const isStatic = compiler.getCombinedModifierFlags(declaration) & compiler.ModifierFlags.Static;
  return (owner.heritageClauses ?? [])
    .flatMap(({ types }) => [...types])
    .flatMap((base) => {
      const isOnClass = isStatic || isConstructorDeclaration(node);
      const type = checker.getTypeAtLocation(isOnClass ? base.expression : base);
      if (isConstructorDeclaration(node))
        return type.getConstructSignatures().flatMap((signature) => signature.declaration ?? []);
      return (isType ? type.getSymbol() : type.getProperty(name ?? ""))?.declarations ?? [];
    });
}

/** What `Shape.area` or `Shape#area` means at a node: a name in scope, a sibling, or an export of an entry point. */
function named(name: string, node: TypeScript.Node, reading: Reading): TypeScript.Declaration[] {
  const { typedoc, checker, origins } = reading;
  const { SymbolFlags } = typedoc.TypeScript;
  const followed = (symbol: TypeScript.Symbol | undefined): TypeScript.Symbol | undefined =>
    symbol && symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const [first = "", ...rest] = name
    .replace(/^.*!|\(\)$|:\w+$/g, "")
    .split(/[.#~]/)
    .filter(Boolean);
  let symbol = followed(
    checker.resolveName(first, node, SymbolFlags.All, false) ??
      (typedoc.TypeScript.isSourceFile(node.parent)
        ? undefined
        : checker.getTypeAtLocation(node.parent).getProperty(first)) ??
      [...origins.symbols].find(
        ([{ name, parent }]) => name === first && parent?.kindOf(typedoc.ReflectionKind.Module),
      )?.[1],
  );
  for (const part of rest)
    symbol = followed(
      symbol &&
        (checker.getDeclaredTypeOfSymbol(symbol).getProperty(part) ??
          checker.getTypeOfSymbol(symbol).getProperty(part) ??
          checker.tryGetMemberInModuleExports(part, symbol)),
    );
  return symbol?.declarations ?? [];
}

/**
 * A declaration's comment, after the one that its `@inheritDoc` names. A member without one has its base's. A tag
 * that leads nowhere stays, for the page to report.
 */
export function commentsOf(node: TypeScript.Node, reading: Reading, seen: TypeScript.Node[] = []): Comment[] {
  if (seen.includes(node)) return [];
  const firstOf = (nodes: TypeScript.Node[]): Comment[] =>
    nodes.map((one) => commentsOf(one, reading, [...seen, node])).find(({ length }) => length > 0) ?? [];
  const own = reading.comments.of(node);
  if (!own) {
    const { isClassElement, isTypeElement, isParameter, isConstructorDeclaration } =
      reading.typedoc.TypeScript;
    const isMember =
      (isClassElement(node) || isTypeElement(node) || isParameter(node)) && !isConstructorDeclaration(node);
    return isMember ? firstOf(basesOf(node, reading)) : [];
  }
  const copies: Comment[] = [];
  const text = own.text.replace(INHERIT_DOC, (whole, code?: string, braced?: string, bare?: string) => {
    if (code) return whole;
    const name = braced ?? bare;
    const sources = name ? named(name, node, reading) : basesOf(node, reading);
    copies.push(...firstOf(sources).map((comment) => ({ ...comment, isCopy: true })));
    return sources.length > 0 ? "" : `@inheritDoc ${name ?? ""}`;
  });
  return [...copies, ...(text.trim() ? [{ ...own, text }] : [])];
}
