import { execFileSync } from "node:child_process";
import { chmodSync, mkdtempSync, rmSync, statfsSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    /** A folder that lasts for the whole run. */
    sharedFolder: string;
    /** What `NODE_EXTRA_CA_CERTS` was. */
    certificates: string | undefined;
  }
}

const MEMORY = "/dev/shm";
const ROOM_NEEDED = 6 * 2 ** 30;

/** The tests write and delete many small files, and on a disk they mostly wait. They run programs there too. */
function canWorkInMemory() {
  const probe = join(MEMORY, `shedu-probe-${process.pid}`);
  try {
    const { bavail, bsize } = statfsSync(MEMORY);
    writeFileSync(probe, "#!/bin/sh\n", { mode: 0o700 });
    execFileSync(probe);
    return bavail * bsize > ROOM_NEEDED;
  } catch {
    return false;
  } finally {
    rmSync(probe, { force: true });
  }
}

/** All temporary files of a run go in one folder: in `TMPDIR` if that is set, or else in memory if there is room. */
export default function setUp({ provide }: TestProject) {
  const folder = mkdtempSync(join(!process.env.TMPDIR && canWorkInMemory() ? MEMORY : tmpdir(), "shedu-"));
  // The database servers run as another user.
  chmodSync(folder, 0o711);
  process.env.TMPDIR = folder;
  provide("sharedFolder", mkdtempSync(join(folder, "shared-")));
  // Node parses that file at every start, and the tests start it thousands of times. Only npm has a use for it.
  provide("certificates", process.env.NODE_EXTRA_CA_CERTS);
  delete process.env.NODE_EXTRA_CA_CERTS;
  return () => rmSync(folder, { recursive: true, force: true });
}
