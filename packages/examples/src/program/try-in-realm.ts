import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";
import type { Page } from "@shedu/engine";
import { asShown, Paths, REQUESTS, Workshop } from "@shedu/running";
import type { Example, Result } from "../example.js";
import { environmentOf } from "../process/environment.js";
import type { Message, RealmRequest } from "../protocol.js";
import { settingsOf } from "../settings.js";
import type { Program } from "./link.js";

/** Seconds. The realm keeps a shorter limit itself, but cannot stop a loop that follows an `await`. */
const PATIENCE = 2;

/** Any other may change what JavaScript does, or load code first. */
const HARMLESS_OPTIONS = /^(\s*--max[-_]old[-_]space[-_]size=\d+)*\s*$/;

/** What the output of a process is searched for. */
const SPECIAL = /file:\/\/\/|__shedu|\0/;

/** An example that names one of these would almost surely be dropped. */
const NEEDS_PROCESS = new Set(["__shedu", "import()", "process", "setTimeout"]);

function isWorthTrying(
  { store, restore, mustThrow, deps }: Example,
  { modules, isClosed }: Program,
): boolean {
  const mentions = modules.at(-1)?.statements.flatMap((statement) => statement.mentions) ?? [];
  const isPlain = !store && !restore && !mustThrow && deps.length === 0;
  return isClosed && isPlain && !mentions.some(([name]) => NEEDS_PROCESS.has(name));
}

/**
 * Runs an example that needs nothing but JavaScript and its project's modules in `child/realm.ts`, which is many
 * times faster than starting Node. Returns nothing if it needs more, fails or is slow, and it has then had no effect.
 */
export async function tryInRealm(
  example: Example,
  program: Program,
  page: Page,
): Promise<Result | undefined> {
  const { modules } = program;
  const env = environmentOf(example, page);
  if (!isWorthTrying(example, program) || !HARMLESS_OPTIONS.test(env.NODE_OPTIONS ?? "")) return undefined;

  const { outputLimit } = settingsOf(page);
  let output: string | undefined;
  let end = (): void => {};
  const ended = new Promise<void>((resolve) => {
    end = resolve;
  });
  const workshop = Workshop.take<Message>(["realm", env], page, (event) => {
    if (Buffer.isBuffer(event)) return;
    if (event.type === "tried") output = event.output;
    else end();
  });
  const script = fileURLToPath(new URL("./runcode-realm.js", import.meta.url));
  const command = [process.execPath, "--experimental-vm-modules", "--no-warnings", script];
  workshop.start(() => ({ command, cwd: tmpdir(), env }));
  workshop.send(REQUESTS, {
    modules: modules.map(({ code, links }) => ({
      code,
      links: [...links].map(([specifier, target]) => [specifier, modules.indexOf(target)]),
    })),
    outputLimit,
  } satisfies RealmRequest);
  const timer = setTimeout(end, Math.min(PATIENCE, example.timeout) * 1000);
  await ended;
  clearTimeout(timer);
  await workshop.release();

  const bytes = Buffer.from(output ?? "");
  if (output === undefined || bytes.length > outputLimit || SPECIAL.test(output)) return undefined;
  const text = asShown(new Paths(page.absolutePath("."), workshop.scratch).hide(bytes.toString()));
  return { output: text ? [text] : [], ended: true };
}
