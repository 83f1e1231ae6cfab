// Writes `dist/types`. The workspace packages are not installed with Shedu, so their names become relative paths.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import manifest from "../package.json" with { type: "json" };

const TYPES = "dist/types";
const EMITTED = "dist/all-types";

for (const folder of [TYPES, EMITTED]) rmSync(folder, { recursive: true, force: true });
execFileSync(
  process.execPath,
  ["node_modules/typescript-native/bin/tsc", "-p", "tsconfig.declare.json", "--outDir", EMITTED],
  {
    stdio: "inherit",
  },
);

// Only what the exports lead to is kept. The loop also visits what is added to the set.
const needed = new Set(
  Object.values(manifest.exports).flatMap((target) =>
    typeof target === "string" ? [] : relative(TYPES, target.types),
  ),
);
for (const file of needed) {
  const text = readFileSync(join(EMITTED, file), "utf8").replace(
    /"@shedu\/([\w-]+)(?:\/([\w-]+))?"/g,
    (_, owner: string, entry: string = "index") =>
      `"./${relative(dirname(file), join(owner, "src", entry)).replaceAll("\\", "/")}.js"`,
  );
  for (const [, path] of text.matchAll(/\b(?:from |import[ (]|module )"(\.[^"]*)\.js"/g))
    needed.add(join(dirname(file), `${path}.d.ts`));
  for (const [, name = ""] of text.matchAll(
    /^(?:import|export) (?:[^;]* from )?"((?:@[\w-]+\/)?[\w-]+)["/]/gm,
  ))
    if (!(name in manifest.dependencies || `@types/${name}` in manifest.dependencies))
      throw new Error(`${file} needs the types of ${name}, which must then be among the root's dependencies`);
  mkdirSync(dirname(join(TYPES, file)), { recursive: true });
  writeFileSync(join(TYPES, file), text);
}
rmSync(EMITTED, { recursive: true });
