import { type AnyNode, type ImportDeclaration, parse } from "acorn";
import { namesIn } from "../program/outline.js";
import { compile } from "./compile.js";

/** Each name that an import binds, and how to read it from the module's namespace. */
function bindingsOf({ specifiers }: ImportDeclaration, namespace: string): Array<[string, string]> {
  return specifiers.map((specifier) => {
    if (specifier.type === "ImportNamespaceSpecifier") return [specifier.local.name, namespace];
    const imported = specifier.type === "ImportSpecifier" ? specifier.imported : undefined;
    const name = imported?.type === "Identifier" ? imported.name : (imported?.value ?? "default");
    return [specifier.local.name, `${namespace}[${JSON.stringify(name)}]`];
  });
}

/**
 * The top-level names of an example, and one line of code that hands them to the runtime. They go as accessors,
 * so that a later example and this one's functions see the same variable. Imports go through a namespace,
 * since TypeScript drops one that is unused here, and cannot tell whether it is a type.
 */
export async function variablesOf(
  source: string,
  loader: "js" | "ts",
): Promise<{ names: string[]; prelude: string } | undefined> {
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
  const compiled = await compile(source, { loader, tsconfigRaw, sourcemap: false });
  if ("error" in compiled) return undefined;
  let statements: AnyNode[];
  try {
    statements = parse(compiled.code, { ecmaVersion: "latest", sourceType: "module" }).body;
  } catch {
    // Node is about to refuse it as well, with the right line.
    return undefined;
  }

  const imports = statements.filter((node) => node.type === "ImportDeclaration");
  const namespaces = imports.flatMap((node, index) =>
    node.specifiers.length > 0 ? `import * as __shedu${index} from ${node.source.raw};` : [],
  );
  const accessors = new Map([
    ...imports
      .flatMap((node, index) => bindingsOf(node, `__shedu${index}`))
      .map(([name, value]) => [name, `get ${name}() { return ${value}; }`] as const),
    ...statements
      .flatMap(namesIn)
      .map(
        (name) =>
          [name, `get ${name}() { return ${name}; }, set ${name}(__shedu) { ${name} = __shedu; }`] as const,
      ),
  ]);
  return {
    names: [...accessors.keys()],
    prelude: `${namespaces.join(" ")} __shedu.store({ ${[...accessors.values()].join(", ")} });`,
  };
}
