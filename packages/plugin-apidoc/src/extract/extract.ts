import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type * as TypeDoc from "typedoc";
import type { Module } from "../model.js";
import type { ApidocOptions } from "../options.js";
import { hashSource, type Sources } from "../store.js";
import { Comments } from "./comments.js";
import { itemOf, type Reading, typeMethods } from "./items.js";
import { modulesOf } from "./modules.js";

/** The site's own copy, or else one that is installed beside Shedu. */
function loadTypeDoc(source: string): Promise<typeof TypeDoc> {
  for (const from of [join(source, "shedu.config.js"), import.meta.url]) {
    try {
      return import(pathToFileURL(createRequire(from).resolve("typedoc")).href);
    } catch {
      // Try the next place.
    }
  }
  throw new Error("it needs TypeDoc. Run: npm install -D typedoc typescript@6");
}

/** Each folder from `folder` up, as far as the first that has the file. */
function searchUp(folder: string, name: string): string[] {
  const file = join(folder, name);
  return existsSync(file) || dirname(folder) === folder ? [file] : [file, ...searchUp(dirname(folder), name)];
}

/** An installed package stands for its files. */
const standIn = (file: string): string =>
  /^.*\/node_modules\/(@[^/]+\/)?[^/]+\//.exec(file)?.[0].concat("package.json") ?? file;

/** The compiler's options, and the files that they came from. Only the entry points are compiled, not all that it includes. */
function compilerOptions(
  { TypeScript }: typeof TypeDoc,
  tsconfig: string,
  read: Set<string>,
): TypeDoc.TypeScript.CompilerOptions {
  const defaults = {
    strict: true,
    allowJs: true,
    allowImportingTsExtensions: true,
    target: TypeScript.ScriptTarget.ESNext,
    module: TypeScript.ModuleKind.Preserve,
  };
  if (!existsSync(tsconfig)) return defaults;
  const host = {
    ...TypeScript.sys,
    readDirectory: (): string[] => [],
    readFile: (file: string): string | undefined =>
      read.add(file) ? TypeScript.sys.readFile(file) : undefined,
    onUnRecoverableConfigFileDiagnostic({ messageText }: TypeDoc.TypeScript.Diagnostic): never {
      throw new Error(TypeScript.flattenDiagnosticMessageText(messageText, " "));
    },
  };
  return { ...TypeScript.getParsedCommandLineOfConfigFile(tsconfig, {}, host)?.options, noEmit: true };
}

async function convert(
  options: ApidocOptions,
  source: string,
  read: Set<string>,
  portable: (file: string) => string,
): Promise<Module[]> {
  const entries = Object.entries(options.entryPoints).map(([name, path]) => ({
    name,
    file: resolve(source, path),
  }));
  const tsconfigs = options.tsconfig
    ? [resolve(source, options.tsconfig)]
    : searchUp(dirname(entries[0]?.file ?? source), "tsconfig.json");
  const required = [...entries.map(({ file }) => file), ...(options.tsconfig ? tsconfigs : [])];
  for (const file of [...required, ...tsconfigs]) read.add(file);
  const missing = required.find((file) => !existsSync(file));
  if (missing) throw new Error(`there is no file "${portable(missing)}".`);

  const typedoc = await loadTypeDoc(source);
  const { TypeScript, Application, normalizePath } = typedoc;
  const program = TypeScript.createProgram(
    entries.map(({ file }) => file),
    compilerOptions(typedoc, tsconfigs.at(-1) ?? "", read),
  );
  for (const { fileName } of program.getSourceFiles()) read.add(standIn(fileName));
  const [fault] = program.getSyntacticDiagnostics();
  if (fault) {
    const line = fault.file.getLineAndCharacterOfPosition(fault.start).line + 1;
    throw new Error(
      `${portable(fault.file.fileName)}:${line}: ${TypeScript.flattenDiagnosticMessageText(fault.messageText, " ")}`,
    );
  }

  const settings = {
    logLevel: "None",
    disableGit: true,
    sourceLinkTemplate: "{path}",
    excludeInternal: true,
    excludePrivate: true,
    readme: "none",
    sort: ["source-order"],
    sortEntryPoints: false,
    alwaysCreateEntryPointModule: true,
  } satisfies TypeDoc.TypeDocOptions;
  const application = await Application.bootstrap(settings, []);
  const reading: Reading = { typedoc, comments: new Comments(TypeScript, program, portable), portable };
  return entries.flatMap(({ name, file }) => {
    const sourceFile = program.getSourceFile(normalizePath(file));
    const project = sourceFile && application.converter.convert([{ displayName: name, program, sourceFile }]);
    if (project) typeMethods(project, typedoc);
    const items =
      project?.children?.[0]?.children?.flatMap((child) => itemOf(child, name, reading) ?? []) ?? [];
    return modulesOf(name, portable(file), items, (path) => reading.comments.ofFile(resolve(source, path)));
  });
}

/** Reads the API with TypeDoc. A failure is returned with the files whose change could mend it. */
export async function extract(
  options: ApidocOptions,
  source: string,
): Promise<{ modules: Module[]; sources: Sources; failure?: string }> {
  const portable = (file: string): string => relative(source, file).replaceAll(sep, "/");
  const read = new Set<string>();
  const startTime = Date.now();
  const outcome = await convert(options, source, read, portable).then(
    (modules) => ({ modules }),
    (error: Error) => ({ modules: [], failure: error.message.replaceAll(source, ".") }),
  );
  // A new file may be one that an import was missing.
  const folders = [...read].flatMap((file) =>
    /\.[cm]?[jt]sx?$/.test(file) ? `${portable(dirname(file)) || "."}/` : [],
  );
  const paths = [...new Set([...[...read].map(portable), ...folders])].sort();
  const isSettled = (path: string): boolean =>
    path.endsWith("/") ||
    (statSync(resolve(source, path), { throwIfNoEntry: false })?.ctimeMs ?? 0) <= startTime;
  return {
    ...outcome,
    sources: paths.map((path) => [path, isSettled(path) ? hashSource(source, path) : "changed meanwhile"]),
  };
}
