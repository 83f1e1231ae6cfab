import { join } from "node:path";
import { docusaurus } from "./docusaurus/importer.js";
import { mdbook } from "./mdbook/importer.js";
import { mkdocs } from "./mkdocs/importer.js";
import type { Importer } from "./plan.js";
import { foldersUpTo, isFile, isFolder, readConfig } from "./source-files.js";
import { sphinx } from "./sphinx/importer.js";
import { starlight } from "./starlight/importer.js";
import { vitepress } from "./vitepress/importer.js";

const IMPORTERS: readonly Importer[] = [sphinx, mkdocs, mdbook, vitepress, docusaurus, starlight];

/** Another tool's config, and the importer for it. */
export interface Found {
  file: string;
  importer: Importer;
  /** The folder of the pages, which may be under the one that was searched. */
  source: string;
}

/** Looks for another tool's config in a folder, and then above it as far as `boundary`. Both are absolute. */
export function findProject(source: string, boundary: string = source): Found | undefined {
  for (const folder of foldersUpTo(boundary, source)) {
    for (const importer of IMPORTERS) {
      for (const file of importer.files.map((name) => join(folder, name))) {
        if (!isFile(file)) continue;
        if (importer.isNameShared && !importer.recognises(readConfig(file))) continue;
        const pages = importer.pagesOf?.(file) ?? source;
        if (folder === source && !isFolder(pages))
          throw new Error(`${file} has its pages in ${pages}, which is no folder.`);
        if (folder === source || (pages === source && importer.recognises(readConfig(file))))
          return { file, importer, source: pages };
      }
    }
  }
  return undefined;
}
