// The process that runs JavaScript examples: it takes them from Shedu one at a time.
import nodeModule from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { REQUESTS, watchEnvironment, watchFiles } from "@shedu/running/child";
import type { ModuleRequest } from "../protocol.js";
import { noteFile, receive, send } from "./channel.js";
import { printWarnings, trimStacks } from "./errors.js";
import { runToEnd } from "./finish.js";
import { Runtime } from "./runtime.js";

type Hook = (...parameters: unknown[]) => unknown;

/** Makes a function whose use of files is not reported. */
type Unwatched = (hook: Hook) => Hook;

/** Node would otherwise queue output behind the messages, and a loop that prints would never reach the limit. */
function printAtOnce(): void {
  for (const stream of [process.stdout, process.stderr]) Reflect.get(stream, "_handle")?.setBlocking?.(true);
}

/** Hooks on the main thread save starting another, but before Node 24 they break some CommonJS packages. */
async function installHooks(unwatched: Unwatched): Promise<void> {
  const url = new URL("./runcode-hooks.js", import.meta.url);
  if (Number.parseInt(process.versions.node, 10) < 24) return nodeModule.register(url);
  // They report their files themselves, as modules.
  const { resolve, load } = await import(url.href);
  Reflect.get(nodeModule, "registerHooks")({ resolve: unwatched(resolve), load: unwatched(load) });
}

/** The stack tells on which line the example called `process.exit`. */
function reportExit(status: number): void {
  if (!status) return;
  const summary = `exit status ${status}`;
  send({ type: "thrown", summary, detail: `[${summary}]`, stack: new Error().stack ?? "" });
}

function reportInputs(): Unwatched {
  const seen = new Set<string>();
  const isNew = (key: string): boolean => !seen.has(key) && Boolean(seen.add(key));
  let pauses = 0;
  watchFiles((access, path) => pauses === 0 && isNew(`${access} ${path}`) && noteFile(access, path));
  process.env = watchEnvironment((name) => isNew(`$${name ?? ""}`) && send({ type: "variable", name }));
  // For those who import `env` by name.
  nodeModule.syncBuiltinESMExports();
  return (hook) =>
    (...parameters) => {
      pauses++;
      try {
        return hook(...parameters);
      } finally {
        pauses--;
      }
    };
}

async function serve(unwatched: Unwatched): Promise<void> {
  let runtime: Runtime | undefined;
  let hasHooks = false;
  for (let request = receive<ModuleRequest>(REQUESTS); request; request = receive(REQUESTS)) {
    if (request.needsHooks && !hasHooks) await installHooks(unwatched);
    hasHooks ||= request.needsHooks;
    runtime ??= new Runtime(request.file, dirname(fileURLToPath(request.url)));
    runtime.require = nodeModule.createRequire(request.file);
    Object.defineProperty(globalThis, "__shedu", { value: runtime });
    process.chdir(request.cwd);
    Object.assign(process.env, request.env);
    printWarnings(request.mutedWarnings);

    const revert = runtime.snapshot();
    const fault = await runToEnd(request.url, request.grace);
    if (fault) send(fault);
    if (request.last) break;
    if (!request.store) revert();
    reportExit(Number(process.exitCode ?? 0));
    process.exitCode = undefined;
    send({ type: "done" });
  }
  process.exit();
}

printAtOnce();
trimStacks((path) => send({ type: "frame", path }));
process.on("exit", reportExit);
void serve(reportInputs());
