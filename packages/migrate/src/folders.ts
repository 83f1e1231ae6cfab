import { dirname } from "node:path";

/** A folder, and then those above it as far as `boundary`. */
export const foldersUpTo = (boundary: string, folder: string): string[] =>
  folder === boundary || folder === dirname(folder)
    ? [folder]
    : [folder, ...foldersUpTo(boundary, dirname(folder))];
