// Writes `dist/types`. The workspace packages are not installed with Shedu, so their names become relative paths.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const TYPES = "dist/types";

rmSync(TYPES, { recursive: true, force: true });
execFileSync(process.execPath, ["node_modules/typescript-native/bin/tsc", "-p", "tsconfig.declare.json"], {
  stdio: "inherit",
});

for (const name of readdirSync(TYPES, { recursive: true, encoding: "utf8" })) {
  if (!name.endsWith(".d.ts")) continue;
  const file = join(TYPES, name);
  const text = readFileSync(file, "utf8").replace(
    /"@shedu\/([\w-]+)(?:\/([\w-]+))?"/g,
    (_, owner: string, entry: string = "index") =>
      `"./${relative(dirname(file), join(TYPES, owner, "src", entry)).replaceAll("\\", "/")}.js"`,
  );
  writeFileSync(file, text);
}
