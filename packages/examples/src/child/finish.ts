import { performance } from "node:perf_hooks";
import type { Message } from "../protocol.js";
import { describe } from "./errors.js";

const RESOURCES = new Map([
  ["Timeout", "a timer"],
  ["ProcessWrap", "a child process"],
  ["TCPServerWrap", "a server"],
  ["TCPSocketWrap", "a connection"],
]);

const POLL = 100;

function leftover(): Message {
  const names = process.getActiveResourcesInfo().flatMap((resource) => RESOURCES.get(resource) ?? []);
  return { type: "leftover", what: [...new Set(names)].sort().join(" and ") || "something" };
}

/**
 * Runs a module, and the work that it started, to the end. Returns what went wrong, if anything. After its last
 * line, only idle time counts against `grace`, so a slow machine cuts nothing short.
 */
export function runToEnd(url: string, grace: number): Promise<Message | undefined> {
  return new Promise((resolve) => {
    let watch: NodeJS.Timeout | undefined;
    let isOver = false;
    const end = (message?: Message): void => {
      isOver = true;
      clearInterval(watch);
      process.off("beforeExit", onIdle).off("uncaughtException", onUncaught);
      resolve(message);
    };
    const fail = (error: unknown): void => end({ type: "thrown", ...describe(error) });
    const onIdle = (): void =>
      watch
        ? end()
        : fail(Object.assign(new Error("It awaits a promise that never settles."), { stack: "" }));
    const onUncaught = (error: unknown): void => {
      if (process.listenerCount("uncaughtException") === 1) fail(error);
    };
    process.on("beforeExit", onIdle).on("uncaughtException", onUncaught);

    // Node says `beforeExit` again only if its loop has had work since, and an import may give it none.
    setImmediate(() => {});
    import(url).then(() => {
      if (isOver) return;
      const start = performance.nodeTiming.idleTime;
      watch = setInterval(() => {
        if (performance.nodeTiming.idleTime - start > grace * 1000) end(leftover());
      }, POLL).unref();
    }, fail);
  });
}
