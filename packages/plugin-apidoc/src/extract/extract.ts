import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type * as TypeDoc from "typedoc";
import type { Module, Names } from "../model.js";
import type { ApidocOptions } from "../options.js";
import { hashSource, type Sources } from "../store.js";
import { Comments } from "./comments.js";
import { itemOf } from "./items.js";
import { link } from "./link.js";
import { modulesOf } from "./modules.js";
import { type Reading, recordOrigins } from "./reading.js";
import { projectOf, searchUp } from "./tsconfig.js";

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

/** An installed package stands for its files. */
const standIn = (file: string): string =>
  /^.*\/node_modules\/(@[^/]+\/)?[^/]+\//.exec(file)?.[0].concat("package.json") ?? file;

interface Converted {
  modules: Module[];
  warnings: string[];
}

async function convert(
  options: ApidocOptions,
  source: string,
  read: Set<string>,
  portable: (file: string) => string,
): Promise<Converted> {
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
  const project = projectOf(TypeScript, tsconfigs.at(-1) ?? "", entries[0]?.file ?? "", read);
  // Only the entry points are compiled, not all that the config includes.
  const program = TypeScript.createProgram(
    [...entries.map(({ file }) => file), ...project.ambient],
    project.options,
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
    excludeInternal: !options.internal,
    excludePrivate: true,
    readme: "none",
    sort: ["source-order"],
    sortEntryPoints: false,
    alwaysCreateEntryPointModule: true,
  } satisfies TypeDoc.TypeDocOptions;
  const { converter } = await Application.bootstrap(settings, []);
  const reading: Reading = {
    typedoc,
    checker: program.getTypeChecker(),
    comments: new Comments(TypeScript, program, portable),
    origins: recordOrigins(converter, typedoc),
    portable,
  };
  const modules = entries.flatMap(({ name, file }) => {
    const sourceFile = program.getSourceFile(normalizePath(file));
    const root = sourceFile && converter.convert([{ displayName: name, program, sourceFile }]);
    const owner = { path: name, file: portable(file), line: 1 };
    const items = root?.children?.[0]?.children?.map((child) => itemOf(child, owner, reading)) ?? [];
    return modulesOf(name, portable(file), items, (path) => reading.comments.ofFile(resolve(source, path)));
  });
  return { modules, warnings: project.warnings.map((text) => text.replaceAll(source, ".")) };
}

/** Reads the API with TypeDoc. A failure is returned with the files whose change could mend it. */
export async function extract(
  options: ApidocOptions,
  source: string,
): Promise<Converted & { names: Names; sources: Sources; failure?: string }> {
  const portable = (file: string): string => relative(source, file).replaceAll(sep, "/");
  const read = new Set<string>();
  const startTime = Date.now();
  const outcome = await convert(options, source, read, portable).catch((error: Error) => ({
    modules: [],
    warnings: [],
    failure: error.message.replaceAll(source, "."),
  }));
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
    names: link(outcome.modules),
    sources: paths.map((path) => [path, isSettled(path) ? hashSource(source, path) : "changed meanwhile"]),
  };
}
