import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { TypeScript } from "typedoc";

/** Each folder from `folder` up, as far as the first that has the file. */
export function searchUp(folder: string, name: string): string[] {
  const file = join(folder, name);
  return existsSync(file) || dirname(folder) === folder ? [file] : [file, ...searchUp(dirname(folder), name)];
}

/** The compiler's codes for a config that `extends` names, and that is not there. */
const MISSING_BASE = new Set([5083, 6053]);

export interface Project {
  options: TypeScript.CompilerOptions;
  /** The declaration files that it lists, whose globals nothing imports. */
  ambient: string[];
  warnings: string[];
}

/** How an entry point is compiled. Each config that is looked at is added to `read`. */
export function projectOf(
  compiler: typeof TypeScript,
  tsconfig: string,
  entry: string,
  read: Set<string>,
): Project {
  const textOf = ({ messageText }: TypeScript.Diagnostic): string =>
    compiler.flattenDiagnosticMessageText(messageText, " ");
  const parse = (file: string, listsFiles: boolean): TypeScript.ParsedCommandLine | undefined =>
    read.add(file) && existsSync(file)
      ? compiler.getParsedCommandLineOfConfigFile(
          file,
          {},
          {
            ...compiler.sys,
            ...(!listsFiles && { readDirectory: () => [] }),
            readFile: (path) => (read.add(path) ? compiler.sys.readFile(path) : undefined),
            onUnRecoverableConfigFileDiagnostic(diagnostic): never {
              throw new Error(textOf(diagnostic));
            },
          },
        )
      : undefined;

  const root = parse(tsconfig, false);
  // A config without files of its own only lists others. The one that has the entry point holds the options.
  const listed = root?.raw.files?.length === 0 && !root.raw.include ? (root.projectReferences ?? []) : [];
  const owner = listed
    .map((reference) => compiler.resolveProjectReferencePath(reference))
    .find((file) => parse(file, true)?.fileNames.some((name) => resolve(name) === entry));
  const config = owner ? parse(owner, false) : root;
  const defaults = {
    strict: true,
    allowJs: true,
    allowImportingTsExtensions: true,
    target: compiler.ScriptTarget.ESNext,
    module: compiler.ModuleKind.Preserve,
  };
  return {
    options: config ? { ...config.options, noEmit: true } : defaults,
    ambient: config?.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)) ?? [],
    warnings: config?.errors.filter(({ code }) => MISSING_BASE.has(code)).map(textOf) ?? [],
  };
}
