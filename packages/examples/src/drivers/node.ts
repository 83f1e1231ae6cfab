import { writeFileSync } from "node:fs";
import { isBuiltin, SourceMap, type SourceMapping } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Example, scriptName } from "../example.js";
import type { Compiled, ModuleRequest, Question, Request, Thrown } from "../protocol.js";
import { Compiler, VARIABLES } from "./compiler.js";
import type { Driver, Workplace } from "./driver.js";
import { guessLine } from "./guess-line.js";

const refusal = ({ error, at }: { error: string; at: string }, name: string): { error: Thrown } => ({
  error: { summary: error, detail: error, stack: `    at ${name}:${at}` },
});

/** Module hooks cost a thread. It errs towards yes, and relies on how the compiler prints an import. */
const needsHooks = (code: string): boolean =>
  /\bimport\b|\bfrom "/.test(
    code.replace(/^import [^";]*"([^"]+)";$/gm, (statement, name: string) =>
      isBuiltin(name) ? "" : statement,
    ),
  );

/** Compiles examples, and the TypeScript that they import, for a Node process. */
export class NodeDriver implements Driver {
  readonly #scratch: string;
  readonly #compiler: Compiler;
  /** By the URL of the compiled code. `shift` counts the lines put before it. */
  readonly #sources = new Map<string, { name: string; map: string; shift: number }>();
  readonly #stored = new Set<string>();

  constructor({ page, scratch, inputs }: Workplace) {
    this.#scratch = scratch;
    this.#compiler = new Compiler(page, inputs);
  }

  command(): string[] {
    return [process.execPath, fileURLToPath(new URL("./runcode-child.js", import.meta.url))];
  }

  async prepare(
    example: Example,
    request: Request,
    index: number,
  ): Promise<{ request: ModuleRequest } | { error: Thrown }> {
    const name = scriptName(index);
    const compiled = await this.#compiler.example(example, this.#stored);
    if ("error" in compiled) return refusal(compiled, name);
    const { code, map, names } = compiled;
    for (const variable of names) this.#stored.add(variable);
    const script = join(this.#scratch, `example-${index}.mjs`);
    writeFileSync(script, code);
    const url = `${pathToFileURL(script)}?from=${Buffer.from(request.file).toString("base64url")}`;
    this.#sources.set(url, { name, map, shift: 1 });
    return { request: { ...request, url, needsHooks: needsHooks(code) } };
  }

  async answer(question: Question): Promise<Compiled | string | null> {
    if (question.type === "alias") return this.#compiler.alias(question.specifier);
    if (question.type === "resolve") return this.#compiler.resolve(question.specifier, question.from);
    const { path } = question;
    const compiled = await this.#compiler
      .module(path)
      .catch((error) => ({ error: String(error), at: "1:1" }));
    if ("error" in compiled) return refusal(compiled, path);
    this.#sources.set(pathToFileURL(path).href, { name: path, map: compiled.map, shift: 0 });
    return { code: compiled.code };
  }

  guessLine = guessLine;

  rename(text: string): string {
    return text
      .replaceAll(VARIABLES, "")
      .replace(/(file:\/\/\/\S+?):(\d+):(\d+)/g, (_, url: string, ...point) => {
        const [line = 1, column = 1] = point.map(Number);
        const source = this.#sources.get(url);
        if (!source) return `${pathOf(url)}:${line}:${column}`;
        const entry: Partial<SourceMapping> = new SourceMap(JSON.parse(source.map)).findEntry(
          line - 1 - source.shift,
          column - 1,
        );
        return `${source.name}:${(entry.originalLine ?? 0) + 1}:${(entry.originalColumn ?? 0) + 1}`;
      });
  }
}

function pathOf(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    return url;
  }
}
