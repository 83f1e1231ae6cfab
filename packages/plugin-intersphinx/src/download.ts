import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { LARGEST, unpack } from "./inventory.js";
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

async function download(address: string, timeout: number): Promise<Buffer> {
  const { request, Trail } = await import("@shedu/network");
  if (!URL.canParse(address)) throw new Error("its address is not a valid URL");
  const trail = new Trail(new URL(address));
  for (;;) {
    const answer = await request(trail.url, {
      headers: {
        "user-agent": "Mozilla/5.0 (compatible; Shedu intersphinx)",
        accept: "*/*",
        ...trail.headers,
      },
      timeout,
      wants: (status) => (status < 300 ? LARGEST : 0),
    });
    if (answer.body) return answer.body;
    if (!trail.follow(answer))
      throw new Error(answer.status < 300 ? "it is too large" : `the server answered ${answer.status}`);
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
    const bytes = await download(site.inventory, timeout);
    unpack(bytes);
    store(copy, bytes);
    rmSync(failure, { force: true });
  } catch (error) {
    store(failure, (error as Error).message);
  }
}
