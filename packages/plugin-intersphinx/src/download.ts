import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { unpack } from "./inventory.js";
import { type OtherSite, storedFiles } from "./sites.js";

const DAY = 86_400_000;
/** So that a preview without a network does not wait for a timeout on every save. */
const RETRY_AFTER = 60_000;

const ageOf = (file: URL): number =>
  Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Number.NEGATIVE_INFINITY);

function store(file: URL, content: string | Uint8Array): void {
  const temporary = new URL(`${file}.${randomUUID()}`);
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(temporary, content);
  renameSync(temporary, file);
}

/** The checksum inside the file makes inflating it enough of a test. */
function isSound(file: URL): boolean {
  try {
    unpack(readFileSync(file));
    return true;
  } catch {
    return false;
  }
}

/** Downloads an inventory, unless the copy in the cache is recent. An old copy is kept if that fails. */
export async function refresh(
  site: OtherSite,
  storage: URL,
  { cacheDays, timeout }: { cacheDays: number; timeout: number },
): Promise<void> {
  const { copy, failure } = storedFiles(site, storage);
  if ((ageOf(copy) < cacheDays * DAY && isSound(copy)) || ageOf(failure) < RETRY_AFTER) return;
  try {
    const response = await fetch(site.inventory, { signal: AbortSignal.timeout(Math.ceil(timeout * 1000)) });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const bytes = new Uint8Array(await response.arrayBuffer());
    unpack(bytes);
    store(copy, bytes);
    rmSync(failure, { force: true });
  } catch (error) {
    const { message, cause } = error as Error & { cause?: { code?: string } };
    store(failure, (cause?.code ?? message).replace(/\/\/[^/\s]*@/, "//"));
  }
}
