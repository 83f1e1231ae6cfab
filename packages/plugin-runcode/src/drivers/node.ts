import { readFileSync, writeFileSync } from "node:fs";
import { isBuiltin, SourceMap, type SourceMapping } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Example, scriptName } from "../example.js";
import { pageExamples } from "../page-examples.js";
import type { Compiled, ModuleRequest, Question, Request, Thrown } from "../protocol.js";
import { settingsOf } from "../settings.js";
import { compile, resolveLikeTypeScript } from "./compile.js";
import type { Driver, Workplace } from "./driver.js";
import { guessLine } from "./guess-line.js";
import { type Tsconfig, tsconfigOf } from "./tsconfig.js";

/** What `child/runtime.ts` offers, under the names that examples use. */
const RUNTIME = { require: "__shedu.require", showFigure: "__shedu.showFigure" };
const VARIABLES = "__shedu.variables.";

const check = (condition: string): string =>
  `;if (!(${condition}\n)) throw new Error(${JSON.stringify(`Condition '${condition}' failed.`)});`;

function constantsFor(file: string): Record<string, string> {
  const folder = dirname(file);
  const values = {
    __WD__: folder,
    __dirname: folder,
    __filename: file,
    "import.meta.dirname": folder,
    "import.meta.filename": file,
    "import.meta.url": pathToFileURL(file).href,
  };
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, JSON.stringify(value)]));
}

/** Module hooks cost a thread. It errs towards yes, and relies on how the compiler prints an import. */
const needsHooks = (code: string): boolean =>
  /\bimport\b|\bfrom "/.test(
    code.replace(/^import [^";]*"([^"]+)";$/gm, (statement, name: string) =>
      isBuiltin(name) ? "" : statement,
    ),
  );

/** Compiles examples, and the TypeScript that they import, for a Node process. */
export class NodeDriver implements Driver {
  readonly #workplace: Workplace;
  /** By the URL of the compiled code. `shift` counts the lines put before it. */
  readonly #sources = new Map<string, { name: string; map: string; shift: number }>();
  readonly #tsconfigs = new Map<string, Tsconfig>();
  readonly #stored = new Set<string>();

  constructor(workplace: Workplace) {
    this.#workplace = workplace;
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
    const source = [example.code, ...example.conditions.map(check)].join("\n");
    const loader = /^(m?js|javascript)$/.test(example.language) ? "js" : "ts";
    const stored = Object.fromEntries([...this.#stored].map((variable) => [variable, VARIABLES + variable]));
    const compiled = await compile(source, name, {
      loader,
      tsconfigRaw: this.#tsconfigFor(request.file),
      define: { ...RUNTIME, ...stored, ...constantsFor(request.file) },
    });
    if ("error" in compiled) return compiled;

    const kept = example.store
      ? await (await import("./variables.js")).variablesOf(source, loader)
      : undefined;
    for (const variable of kept?.names ?? []) this.#stored.add(variable);
    const code = `${kept?.prelude ?? ""}\n${compiled.code}`;
    const script = join(this.#workplace.scratch, `example-${index}.mjs`);
    writeFileSync(script, code);
    const url = `${pathToFileURL(script)}?from=${Buffer.from(request.file).toString("base64url")}`;
    this.#sources.set(url, { name, map: compiled.map, shift: 1 });
    return { request: { ...request, url, needsHooks: needsHooks(code) } };
  }

  async answer(question: Question): Promise<Compiled | string | null> {
    if (question.type === "alias") {
      const { page } = this.#workplace;
      const file = new Map(Object.entries(settingsOf(page).alias)).get(question.specifier);
      return file === undefined ? null : page.absolutePath(file);
    }
    if (question.type === "resolve") {
      this.#tsconfigFor(question.from);
      return resolveLikeTypeScript(question.specifier, question.from);
    }
    const { path } = question;
    const { modules } = this.#workplace.page.state(pageExamples);
    let source: string;
    try {
      source = readFileSync(path, "utf8");
    } catch (error) {
      return { error: { summary: String(error), detail: "", stack: "" } };
    }
    const options = {
      loader: path.endsWith("x") ? "tsx" : "ts",
      tsconfigRaw: this.#tsconfigFor(path),
    } as const;
    const key = JSON.stringify(options) + source;
    const compiled = modules.get(key) ?? (await compile(source, path, options));
    if ("error" in compiled) return compiled;
    modules.set(key, compiled);
    this.#sources.set(pathToFileURL(path).href, { name: path, map: compiled.map, shift: 0 });
    return { code: compiled.code };
  }

  #tsconfigFor(file: string): Tsconfig {
    const folder = dirname(file);
    if (!this.#tsconfigs.has(folder)) this.#tsconfigs.set(folder, tsconfigOf(folder, this.#workplace.inputs));
    return this.#tsconfigs.get(folder);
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
