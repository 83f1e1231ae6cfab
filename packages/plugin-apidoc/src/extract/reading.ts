import type * as TypeDoc from "typedoc";
import type { Comments } from "./comments.js";

/** What turning TypeDoc's reflections into items needs. */
export interface Reading {
  typedoc: typeof TypeDoc;
  checker: TypeDoc.TypeScript.TypeChecker;
  comments: Comments;
  origins: Origins;
  portable(file: string): string;
}

/** The compiler's symbols and nodes that reflections were made from. TypeDoc tells them only while it converts. */
export interface Origins {
  symbols: Map<TypeDoc.Reflection, TypeDoc.TypeScript.Symbol | undefined>;
  signatures: Map<TypeDoc.Reflection, TypeDoc.TypeScript.Node | undefined>;
}

export function recordOrigins(converter: TypeDoc.Converter, { Converter }: typeof TypeDoc): Origins {
  const origins: Origins = { symbols: new Map(), signatures: new Map() };
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    origins.symbols.set(reflection, context.getSymbolFromReflection(reflection));
  });
  converter.on(Converter.EVENT_CREATE_SIGNATURE, (_, reflection, node) => {
    origins.signatures.set(reflection, node);
  });
  return origins;
}

export const isInstalled = (file: string): boolean => /(^|\/)node_modules\//.test(file);
