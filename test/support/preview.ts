import { expect } from "vitest";
import type { Project } from "./project.js";

/** Starts `shedu dev`, and waits for its address. */
export async function preview(site: Project, parameters = ["--port", "0"]) {
  const server = site.start("dev", ...parameters);
  const address = () => /http:\/\/\S+/.exec(server.printed.stdout)?.[0];
  await expect.poll(address, { timeout: 30_000 }).toBeDefined();
  return { ...server, url: address() ?? "" };
}
