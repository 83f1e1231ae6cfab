// The licences of the libraries that are in `dist`, in whole or in part.
import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";

interface Manifest {
  name: string;
  license: string;
  exports?: object;
  dependencies?: Record<string, string>;
}

export const manifestOf = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The builds that are taken from these already hold their dependencies. */
const SELF_CONTAINED = ["mathjs", "ml-matrix"];

const PACKAGE_FOLDER = /^.*?\.pnpm\/[^/]+\/node_modules\/(@[^/]+\/)?[^/]+/;
const LEGAL_COMMENT = /\/\*(?:(?!\*\/).)*?(?:licen[cs]e|permission is hereby granted).*?\*\//is;

/** A package's licence files, or else the licence that it declares and the notice in its code. */
function licenceOf(folder: string, inputs: string[]): string {
  const names = readdirSync(folder).sort();
  const read = (name: string): string => readFileSync(join(folder, name), "utf8").trim();
  const files = names.filter((name) => /^(licen[cs]e|notice)/i.test(name));
  if (files.length > 0) return files.map(read).join("\n\n");
  const used = inputs.flatMap((path) => (path.startsWith(`${folder}/`) ? path.slice(folder.length) : []));
  const [notice] = [...used, ...names]
    .filter((name) => /\.m?js$/.test(name))
    .flatMap((name) => LEGAL_COMMENT.exec(read(name))?.[0] ?? []);
  if (!notice) throw new Error(`${folder} has no licence text, so it cannot be bundled`);
  return `Licence: ${manifestOf(folder).license}\n\n${notice}`;
}

/** pnpm links a package's dependencies beside it. */
function withDependencies(folder: string): string[] {
  const { name, dependencies = {} } = manifestOf(folder);
  const beside = Object.keys(dependencies).map((other) => folder.slice(0, -name.length) + other);
  return [folder, ...beside.flatMap((link) => withDependencies(realpathSync(link)))];
}

/** The licences of the packages that some files came from. */
export function noticesOf(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
  const notices = [...folders]
    .flatMap((folder) =>
      SELF_CONTAINED.includes(manifestOf(folder).name) ? withDependencies(folder) : folder,
    )
    .map((folder) => `${manifestOf(folder).name}\n\n${licenceOf(folder, inputs)}\n`);
  return [...new Set(notices)].sort().join(`\n${"-".repeat(72)}\n\n`);
}
