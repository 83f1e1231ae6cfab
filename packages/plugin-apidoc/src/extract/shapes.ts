import type * as TypeDoc from "typedoc";

type Declaration = TypeDoc.DeclarationReflection;

/** The object or function type that a declaration has, if that has no name. */
export const shapeOf = ({ type }: Declaration): Declaration | undefined =>
  type?.type === "reflection" ? type.declaration : undefined;

/** The object and function types without a name in some types, but not those inside them. */
export function shapesIn(types: Array<TypeDoc.SomeType | undefined>, typedoc: typeof TypeDoc): Declaration[] {
  const shapes: Declaration[] = [];
  const visitor = typedoc.makeRecursiveVisitor({
    reflection: ({ declaration }) => void shapes.push(declaration),
  });
  for (const type of types) type?.visit(visitor);
  return shapes;
}

export const boundsOf = (
  parameters: TypeDoc.TypeParameterReflection[] = [],
): Array<TypeDoc.SomeType | undefined> =>
  parameters.flatMap(({ type, default: fallback }) => [type, fallback]);

/** What extends `Omit<Shape, "area">` descends from `Shape`. */
export function baseName(type: TypeDoc.SomeType): string {
  const isAdapted = type.type === "reference" && /^(Omit|Pick|Partial|Required|Readonly)$/.test(type.name);
  const adapted = isAdapted ? type.typeArguments?.[0] : undefined;
  return adapted?.type === "reference" ? baseName(adapted) : type.toString().replace(/<.*/s, "");
}
