import { type Token, tokenizer } from "acorn";
import { type Loader, type OnLoadResult, transform } from "esbuild";

/** As long as the keyword that it stands for, so that no column moves. */
const LOAD = "$load$";

/**
 * Hands each `import()` of a computed name to the runtime, which knows the file that it stands in. Code with a
 * syntax error is left for the bundler to report.
 */
export async function withComputedImports(
  text: string,
  loader: Loader,
  sourcefile: string,
): Promise<OnLoadResult | undefined> {
  try {
    let { code } = await transform(text, { loader, sourcefile, sourcemap: "inline", target: "node20" });
    const tokens: Token[] = [...tokenizer(code, { ecmaVersion: "latest", sourceType: "module" })];
    for (const [index, { start, end, type }] of tokens.entries()) {
      if (type.label !== "import") continue;
      const [before, , opening, first, second] = [-1, 0, 1, 2, 3].map(
        (step) => tokens[index + step]?.type.label,
      );
      const isLiteral = first === "string" && (second === ")" || second === ",");
      if (opening === "(" && before !== "." && !isLiteral)
        code = code.slice(0, start) + LOAD + code.slice(end);
    }
    const contents = `${code}\nfunction ${LOAD}(name) { return __shedu.load(name, __sheduMeta.filename); }`;
    return { loader: "js", contents };
  } catch {
    return undefined;
  }
}
