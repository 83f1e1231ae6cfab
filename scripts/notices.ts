// The licences of the libraries that are in `dist`, in whole or in part.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findLibrary, libraryOf, manifestOf } from "./libraries.js";

/** The builds that are taken from these already hold their dependencies. */
const SELF_CONTAINED = ["mathjs", "ml-matrix"];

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

function withDependencies(folder: string): string[] {
  const names = Object.keys(manifestOf(folder).dependencies ?? {});
  return [folder, ...names.flatMap((name) => withDependencies(findLibrary(name, folder)))];
}

/** The licences of the packages that some files came from. */
export function noticesOf(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((path) => libraryOf(path) ?? []));
  const notices = [...folders]
    .flatMap((folder) =>
      SELF_CONTAINED.includes(manifestOf(folder).name) ? withDependencies(folder) : folder,
    )
    .map((folder) => `${manifestOf(folder).name}\n\n${licenceOf(folder, inputs)}\n`);
  return [...new Set(notices)].sort().join(`\n${"-".repeat(72)}\n\n`);
}
