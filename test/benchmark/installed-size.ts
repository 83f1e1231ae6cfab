import { execFileSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const REPOSITORY = join(import.meta.dirname, "../..");

const printed = (cwd: string, program: string, ...parameters: string[]): string =>
  execFileSync(program, parameters, { cwd, encoding: "utf8" }).trim();

/** Packs Shedu, installs the tarball in an empty project, and prints what `du` says of its `node_modules`. */
export async function installedSize(scratch: string): Promise<void> {
  const project = mkdtempSync(join(scratch, "project"));
  writeFileSync(join(project, "package.json"), "{}");
  const tarball = printed(REPOSITORY, "npm", "pack", "--silent", "--pack-destination", project);
  printed(project, "npm", "install", "--prefix", project, join(project, tarball));
  const row = (name: string, path: string): string =>
    `| ${name} | ${(Number.parseInt(printed(project, "du", "-sk", path), 10) / 1024).toFixed(1)} MB |`;
  console.log("\n| Size on disk | |\n|---|--:|");
  console.log(row("Installed, with its dependencies", "node_modules"));
  console.log(row("Shedu's own folder", "node_modules/shedu"));
  console.log(row("The tarball", tarball));
}
