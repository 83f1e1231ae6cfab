import { checkFolders } from "@shedu/engine/host";
import { type BuildOptions, targetOf } from "../options.js";
import type { PreviewProblem } from "../preview/protocol.js";
import { PreviewServer } from "../preview/server.js";
import { notesOf, placeText, severityOf, sourceQuoter } from "../report/messages.js";
import type { Reporter } from "../report/reporter.js";
import type { BuildResult } from "../session.js";
import { watch } from "../watch.js";

/** How long Ctrl-C waits for a build under way. Ending one early is safe. */
const GRACE = 1000;

function problemsOf({ messages }: BuildResult): PreviewProblem[] {
  const quote = sourceQuoter();
  return messages.map((message) => ({
    severity: severityOf(message),
    place: placeText(message),
    message: message.reason,
    details: [...quote(message), ...notesOf(message)],
  }));
}

/** Serves a site and rebuilds it, until the process is told to stop. */
export async function dev(
  options: BuildOptions & { host: string; port?: number },
  reporter: Reporter,
): Promise<void> {
  const target = targetOf(options);
  checkFolders(target);
  const stopped = new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, resolve);
  });
  const server = new PreviewServer(target.output, options.host);
  const address = await server.listen(options.port);

  const watching = watch({
    ...options,
    onProgress: reporter.onProgress,
    onBuild(result) {
      server.announce(result.written.length + result.removed.length > 0, problemsOf(result));
      reporter.onBuild(result);
    },
  });
  if (await Promise.race([watching.then(() => true), stopped.then(() => false)])) {
    console.log(`Previewing at ${address} (Ctrl-C stops it).`);
    await stopped;
  }
  server.close();
  await Promise.race([
    watching.then((watcher) => watcher.close()),
    new Promise((resolve) => setTimeout(resolve, GRACE)),
  ]);
}
