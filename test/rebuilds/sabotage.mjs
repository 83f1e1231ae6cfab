// Preloaded into a build. At its NTH change to the file system, it kills the process or fills the disk.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

let remaining = Number(process.env.NTH);
const isKill = process.env.FAULT === "kill";
const { writeSync } = fs;

for (const name of ["writeFileSync", "renameSync", "mkdirSync", ...(isKill ? ["rmSync"] : [])]) {
  const original = fs[name];
  fs[name] = (target, ...rest) => {
    if (remaining-- > 0) return original(target, ...rest);
    writeSync(1, "sabotaged\n");
    if (name === "writeFileSync") original(target, rest[0].slice(0, rest[0].length >> 1), rest[1]);
    if (isKill) process.kill(process.pid, "SIGKILL");
    throw Object.assign(new Error("ENOSPC: no space left on device"), { code: "ENOSPC" });
  };
}
syncBuiltinESMExports();
