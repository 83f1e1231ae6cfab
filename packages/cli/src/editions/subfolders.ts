import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { cleanOutput, writeAtomically } from "@shedu/engine/host";
import { isLanguageTag } from "../config/languages.js";

/** Lists the folders of an output that hold its translations. Each has a manifest of its own. */
const LIST = ".shedu-languages";

function readList(file: string): string[] {
  try {
    return readFileSync(file, "utf8").split("\n").filter(isLanguageTag);
  } catch {
    return [];
  }
}

/** Records which translations an output has, and deletes any others that it had. Returns how many files those were. */
export async function keepTranslations(output: string, tags: string[]): Promise<number> {
  const file = join(output, LIST);
  const earlier = readList(file);
  if (earlier.join() === tags.join()) return 0;
  let removed = 0;
  for (const tag of earlier) if (!tags.includes(tag)) removed += await cleanOutput(join(output, tag));
  if (tags.length === 0) rmSync(file);
  else {
    mkdirSync(output, { recursive: true });
    writeAtomically(file, `${tags.join("\n")}\n`);
  }
  return removed;
}
