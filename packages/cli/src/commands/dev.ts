import { spawn } from "node:child_process";
import { once } from "node:events";
import { checkFolders, type Message } from "@shedu/engine/host";
import type { BuildOptions } from "../options.js";
import { OUTDATED } from "../packages.js";
import type { Hosts } from "../preview/guard.js";
import type { PreviewProblem } from "../preview/protocol.js";
import { Rebuilder } from "../preview/rebuilder.js";
import { PreviewServer } from "../preview/server.js";
import { notesOf, placeText, printMessages, severityOf, sourceQuoter } from "../report/messages.js";
import type { Reporter } from "../report/reporter.js";
import { type BuildResult, Session } from "../session.js";
import { onStrayFailure } from "../stray-failure.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** How long Ctrl-C waits for a build under way. Ending one early is safe. */
const GRACE = 1000;

function problemsOf(messages: Message[]): PreviewProblem[] {
  const quote = sourceQuoter();
  return messages.map((message) => ({
    severity: severityOf(message),
    place: placeText(message),
    message: message.reason,
    details: [...quote(message), ...notesOf(message)],
  }));
}

/** Node cannot unload a package, so a new process takes over the port, and this one waits for it. */
async function handOver(port: string, env: NodeJS.ProcessEnv): Promise<void> {
  const command = [...process.execArgv, ...process.argv.slice(1), "--port", port];
  const successor = spawn(process.execPath, command, { env, stdio: "inherit" });
  for (const signal of SIGNALS) process.on(signal, () => successor.kill(signal));
  process.exitCode = (await once(successor, "exit"))[0] ?? 1;
}

/** Serves a site and rebuilds it, until the process is told to stop. */
export async function dev(
  options: BuildOptions & Hosts & { port?: number },
  reporter: Reporter,
): Promise<void> {
  const environment = { ...process.env };
  const session = new Session({ ...options, onProgress: reporter.onProgress });
  checkFolders(session.target);
  let end: (cause: "stopped" | "outdated") => void = () => {};
  const ended = new Promise<"stopped" | "outdated">((resolve) => {
    end = resolve;
  });
  for (const signal of SIGNALS) process.once(signal, () => end("stopped"));

  let messages: Message[] = [];
  const onBuild = (result: BuildResult): void => {
    messages = result.messages;
    if (messages.some(({ ruleId }) => ruleId === OUTDATED)) end("outdated");
    else {
      server.announce(result.written.length + result.removed.length > 0, problemsOf(messages));
      reporter.onBuild(result);
    }
  };
  const rebuilder = new Rebuilder(session, onBuild, { mayPostpone: true });
  const server = new PreviewServer(session.target.output, options, (path) => rebuilder.whenReady(path));
  const address = await server.listen(options.port);
  onStrayFailure((error) => {
    const message = session.strayFailure(error);
    printMessages([message]);
    server.announce(false, problemsOf([...messages, message]));
  });

  if (!(await Promise.race([rebuilder.start(), ended])))
    console.log(`Previewing at ${address} (Ctrl-C stops it).`);
  const cause = await ended;
  server.close();
  await Promise.race([rebuilder.close(), new Promise((resolve) => setTimeout(resolve, GRACE))]);
  if (cause === "stopped") return;
  console.log("Installed packages have changed, so the preview starts again.");
  await handOver(new URL(address).port || "80", environment);
}
