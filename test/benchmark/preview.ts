import { spawn } from "node:child_process";
import { once } from "node:events";
import { CLI, type Sample } from "./measure.js";

export interface Preview {
  /** From the call of `save` until the page that the browser is told to reload has arrived with `expected` in it. */
  time(save: () => void, page: string, expected: string): Promise<Sample>;
  stop(): Promise<void>;
}

export async function startPreview(source: string): Promise<Preview> {
  const child = spawn(process.execPath, [CLI, "dev", source, "--port", "0", "-q"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const url = /http\S+/.exec(String(await once(child.stdout, "data")))?.[0];
  const events = (await fetch(`${url}__shedu/events`)).body?.getReader();
  await events?.read();
  await (await fetch(`${url}index.html`)).text();
  return {
    async time(save, page, expected) {
      const start = performance.now();
      save();
      do await events?.read();
      while (!(await (await fetch(`${url}${page}`)).text()).includes(expected));
      return { seconds: (performance.now() - start) / 1000 };
    },
    async stop() {
      await events?.cancel();
      child.kill("SIGINT");
      await once(child, "close");
    },
  };
}
