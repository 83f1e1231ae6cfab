import { createRequire } from "node:module";
import type TypeScript from "typescript";

type Scalar = "string" | "number" | "boolean";

/** A parameter of a function, or a property of one that is destructured. */
export interface Input {
  name: string;
  /** Which parameter it is, or is a property of. */
  index: number;
  isProperty: boolean;
  type: Scalar;
  isList: boolean;
  choices?: string[];
  /** As typed. */
  fallback?: string;
  isRequired: boolean;
  help: string;
}

export interface Signature {
  summary: string;
  inputs: Input[];
}

function loadCompiler(file: string): typeof TypeScript {
  for (const from of [file, import.meta.url]) {
    try {
      const compiler = createRequire(from)("typescript");
      if (compiler.createProgram) return compiler;
    } catch {
      // Try the next place.
    }
  }
  throw new Error("commandLine() needs TypeScript's compiler API. Run: npm install typescript@6");
}

/** Help is plain text, so links and roles keep only their words. */
const plain = (text: string): string =>
  text
    .replace(/:[\w-]+\[([^\]]*)\](\{[^}]*\})?|\[([^\]]*)\]\([^)]*\)/g, "$1$3")
    .replace(/^\s*-\s+/, "")
    .replace(/\s+/g, " ")
    .trim();

/** Reads the signatures and comments of the functions that a file declares or imports. */
export class Signatures {
  readonly #compiler: typeof TypeScript;
  readonly #checker: TypeScript.TypeChecker;
  readonly #source: TypeScript.SourceFile | undefined;

  constructor(file: string) {
    const compiler = loadCompiler(file);
    const program = compiler.createProgram([file], {
      allowJs: true,
      strict: true,
      types: [],
      lib: ["lib.es5.d.ts"],
      module: compiler.ModuleKind.Preserve,
      allowImportingTsExtensions: true,
    });
    this.#compiler = compiler;
    this.#checker = program.getTypeChecker();
    this.#source = program.getSourceFile(file);
  }

  of(name: string): Signature {
    const { SymbolFlags } = this.#compiler;
    const local =
      this.#source &&
      this.#checker
        .getSymbolsInScope(this.#source, SymbolFlags.Value | SymbolFlags.Alias)
        .find((symbol) => symbol.name === name);
    const symbol = local && local.flags & SymbolFlags.Alias ? this.#checker.getAliasedSymbol(local) : local;
    const [call] = symbol ? this.#checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
    if (!symbol || !call) throw new Error(`The file declares or imports no function called "${name}".`);
    const comment = this.#compiler.displayPartsToString(symbol.getDocumentationComment(this.#checker));
    const inputs = call
      .getDeclaration()
      .parameters.flatMap((parameter, index) => this.#inputsOf(parameter, index));
    const undocumented = inputs.find(({ help }) => !help);
    if (undocumented) throw new Error(`"${undocumented.name}" of ${name}() has no comment to be its help.`);
    return { summary: plain(comment.split(/\n\s*\n/, 1).join("")), inputs };
  }

  #inputsOf(parameter: TypeScript.ParameterDeclaration, index: number): Input[] {
    const { name, initializer } = parameter;
    const checker = this.#checker;
    if (!this.#compiler.isObjectBindingPattern(name)) {
      return [
        this.#input(
          name.getText(),
          checker.getSymbolAtLocation(name),
          initializer,
          checker.isOptionalParameter(parameter),
          { index, isProperty: false },
        ),
      ];
    }
    return name.elements.map((element) => {
      const key = (element.propertyName ?? element.name).getText();
      const property = checker.getNonNullableType(checker.getTypeAtLocation(parameter)).getProperty(key);
      return this.#input(
        key,
        property,
        element.initializer,
        Boolean((property?.flags ?? 0) & this.#compiler.SymbolFlags.Optional),
        { index, isProperty: true },
      );
    });
  }

  #input(
    name: string,
    symbol: TypeScript.Symbol | undefined,
    initializer: TypeScript.Expression | undefined,
    isOptional: boolean,
    where: Pick<Input, "index" | "isProperty">,
  ): Input {
    const checker = this.#checker;
    const whole = checker.getNonNullableType(symbol ? checker.getTypeOfSymbol(symbol) : checker.getAnyType());
    const element = checker.isArrayType(whole) ? whole.getNumberIndexType() : undefined;
    const single = element ?? whole;
    const type = checker.typeToString(checker.getBaseTypeOfLiteralType(single));
    if (type !== "string" && type !== "number" && type !== "boolean")
      throw new Error(`"${name}" has the type ${checker.typeToString(whole)}, which no flag can give.`);
    const choices = (single.isUnion() ? single.types : [single]).flatMap((member) =>
      member.isStringLiteral() ? member.value : [],
    );
    return {
      name,
      ...where,
      type,
      isList: element !== undefined,
      choices: choices.length > 0 ? choices : undefined,
      fallback: initializer?.getText(),
      isRequired: !isOptional && !initializer && type !== "boolean",
      help: plain(this.#compiler.displayPartsToString(symbol?.getDocumentationComment(checker))),
    };
  }
}
