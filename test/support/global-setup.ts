import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    /** A folder that lasts for the whole run. */
    sharedFolder: string;
  }
}

export default function setUp({ provide }: TestProject) {
  const folder = mkdtempSync(join(tmpdir(), "shedu-tests-"));
  provide("sharedFolder", folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
