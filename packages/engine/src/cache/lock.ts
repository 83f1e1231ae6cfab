import { mkdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { codeOf, writing } from "../faults.js";
import { statOf } from "../files/fingerprints.js";

export const LOCK = ".shedu-lock";

const HEARTBEAT = 1000;
/** How long a holder that cannot be seen to have died may go without a heartbeat. */
const PATIENCE = 15_000;

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

function isAbandoned(path: string): boolean {
  const age = Math.abs(Date.now() - (statOf(path)?.mtimeMs ?? Date.now()));
  try {
    const { processId, host } = JSON.parse(readFileSync(path, "utf8"));
    return age > PATIENCE || (host === hostname() && !isRunning(processId));
  } catch {
    // Its holder is still writing it, or died doing so.
    return age > HEARTBEAT;
  }
}

function tryToTake(path: string): boolean {
  try {
    writeFileSync(path, JSON.stringify({ processId: process.pid, host: hostname() }), { flag: "wx" });
    return true;
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
    if (!isAbandoned(path)) return false;
    rmSync(path, { force: true });
    return tryToTake(path);
  }
}

/** Runs `work` while no other build uses the folder. The lock of a build that was killed is taken over at once. */
export async function withLock<Result>(
  folder: string,
  work: () => Promise<Result>,
  onWait?: () => void,
): Promise<Result> {
  const path = join(folder, LOCK);
  const take = (): boolean =>
    writing(`to ${folder}`, () => {
      mkdirSync(folder, { recursive: true });
      return tryToTake(path);
    });
  for (let attempt = 0; !take(); attempt++) {
    if (attempt === 0) onWait?.();
    await new Promise((resume) => setTimeout(resume, 50));
  }
  const heartbeat = setInterval(() => {
    try {
      utimesSync(path, new Date(), new Date());
    } catch {
      // The folder was deleted under the build, which will find that out for itself.
    }
  }, HEARTBEAT).unref();
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    rmSync(path, { force: true });
  }
}
