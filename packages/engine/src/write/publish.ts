import { mkdirSync, renameSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { writing } from "../faults.js";
import { writeAtomically } from "../files/atomic.js";
import { signatureOf } from "../files/fingerprints.js";
import { locate } from "../files/recorded-paths.js";
import type { Written } from "../steps/step.js";
import type { World } from "../steps/world.js";
import { formatManifest, MANIFEST, readManifest } from "./manifest.js";
import { foldersOf, lstatOf, removeFiles } from "./remove-files.js";
import { stagingKey } from "./staging.js";

export interface Published {
  written: string[];
  removed: string[];
}

/** The files of one step, and what to call it in a message. */
export type Claim = [owner: string, outputs: Written[]];

const failure = (rule: string, message: string): Diagnostic => ({ severity: "error", rule, message });

/** Asks something of the folders above a path, once for all the paths that they hold. */
function byFolder<Answer>(ask: (folders: string[]) => Answer): (path: string) => Answer {
  const answers = new Map<string, Answer>();
  return (path) => {
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    if (!answers.has(folder)) answers.set(folder, ask(foldersOf(path)));
    return answers.get(folder) as Answer;
  };
}

/** Of steps that want different content at one path, the first wins, however the threads were scheduled. */
function settle(claims: Claim[], diagnostics: Diagnostic[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const [owner, outputs] of claims) {
    for (const [path, hash] of outputs) {
      if ((files.get(path) ?? hash) === hash) files.set(path, hash);
      else {
        const first = claims.find(([, others]) => others.some(([other]) => other === path))?.[0];
        diagnostics.push(failure("output-conflict", `Both ${first} and ${owner} write "${path}".`));
      }
    }
  }
  const fileAbove = byFolder((folders) => folders.find((name) => files.has(name)));
  for (const path of files.keys()) {
    const folder = fileAbove(path);
    if (folder === undefined) continue;
    files.delete(path);
    diagnostics.push(
      failure("output-conflict", `Cannot write "${path}", as "${folder}" is a file of the site.`),
    );
  }
  return files;
}

/** Paths that differ only by case are one file on the usual disks of macOS and Windows. */
function warnOfTwins(paths: Iterable<string>, diagnostics: Diagnostic[]): void {
  const seen = new Map<string, string>();
  for (const path of paths) {
    const folded = path.normalize().toLowerCase();
    const twin = seen.get(folded);
    seen.set(folded, path);
    if (twin === undefined) continue;
    const message = `The output files "${twin}" and "${path}" differ only by case, so on macOS and Windows one replaces the other. Rename one.`;
    diagnostics.push({ severity: "warning", rule: "output-case", message });
  }
}

/** The paths that something of the user's stands in the way of: a file there, or a file or link for a folder. */
function obstructed(output: string, paths: string[], owned: Set<string>): string[] {
  const hasRoom = byFolder((folders) =>
    folders.every((name) => lstatOf(join(output, name))?.isDirectory() ?? true),
  );
  return paths.filter((path) => {
    const present = lstatOf(locate(output, path));
    return !hasRoom(path) || (present !== undefined && !(present.isFile() && owned.has(path)));
  });
}

/**
 * Moves the staged files into the output folder, and deletes those that an earlier build wrote and this one did not.
 * `previous` is what the cache says was written, which stands in for a lost manifest. Faults are added to `diagnostics`.
 */
export function publish(
  { project: { output }, staging }: World,
  claims: Claim[],
  previous: () => Written[],
  diagnostics: Diagnostic[],
): Published {
  const files = settle(claims, diagnostics);
  warnOfTwins(files.keys(), diagnostics);
  const listed = readManifest(output);
  const owned = new Set(
    listed ?? previous().flatMap(([path, hash]) => (staging.isInPlace(path, hash) ? path : [])),
  );

  return writing(`to ${output}`, () => {
    const removed = removeFiles(
      output,
      [...owned].filter((path) => !files.has(path)),
    );
    for (const path of removed) staging.fingerprints.forget(path);
    // After the deletions, since on some disks the old "Site.css" would pass for the new "site.css".
    const changed = [...files].flatMap(([path, hash]) => {
      const staged = staging.staged.get(stagingKey(path, hash));
      return staged === undefined || staging.isInPlace(path, hash) ? [] : { path, hash, staged };
    });
    const blocked = obstructed(
      output,
      changed.map(({ path }) => path),
      owned,
    );
    for (const path of blocked) files.delete(path);
    if (blocked.length > 0) {
      const others = blocked.length > 1 ? ` or ${blocked.length - 1} more` : "";
      const advice = "Shedu did not write what is there. Move that away, or choose another output folder.";
      diagnostics.push(
        failure("foreign-file", `Cannot write "${blocked[0]}"${others} in the output folder: ${advice}`),
      );
    }
    // The manifest changes after the deletions and before the writes, so that it always lists all that is Shedu's.
    if (listed?.length !== files.size || !listed.every((path) => files.has(path))) {
      writeAtomically(join(output, MANIFEST), formatManifest(files.keys()), join(staging.folder, MANIFEST));
    }
    const written = changed.filter(({ path }) => files.has(path));
    for (const folder of new Set(written.map(({ path }) => dirname(path))))
      mkdirSync(join(output, folder), { recursive: true });
    for (const { path, hash, staged } of written) {
      const file = locate(output, path);
      renameSync(staged, file);
      staging.fingerprints.add([path, signatureOf(statSync(file)), hash]);
    }
    return { written: written.map(({ path }) => path), removed };
  });
}
