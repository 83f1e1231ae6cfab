import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import axe from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, onTestFinished, type TestContext } from "vitest";
import { findProgram, need } from "./programs.js";

/** The shell is the same engine with no window around it, and opens a profile several times faster. */
const PROGRAMS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

const TYPES = new Map([
  [".css", "text/css"],
  [".html", "text/html"],
  [".js", "text/javascript"],
  [".svg", "image/svg+xml"],
]);

/**
 * Call this at the top of a test file: its tests share one Chromium, which `CHROMIUM` may name.
 * It returns the function that opens a URL in a fresh profile, for the length of one test.
 */
export function useChromium() {
  let browser: Promise<Browser> | undefined;
  afterAll(async () => (await browser)?.close());

  return async (context: TestContext, url: string, options: BrowserContextOptions = {}) => {
    const found = findProgram(...(process.env.CHROMIUM ? [process.env.CHROMIUM] : PROGRAMS));
    const executablePath = need(context, found, "Chromium");
    browser ??= chromium.launch({ executablePath, args: ["--disable-quic", "--disable-gpu"] });
    const profile = await (await browser).newContext({ viewport: { width: 1400, height: 900 }, ...options });
    context.onTestFinished(() => profile.close());
    profile.setDefaultTimeout(20_000);

    /** Every URL asked for. */
    const requests: string[] = [];
    /** Exceptions, failed requests, and requests to another host, which are never sent. */
    const faults: string[] = [];
    await profile.route(
      ({ host }) => host !== new URL(url).host,
      (route) => route.abort(),
    );
    const page = await profile.newPage();
    page.on("request", (request) => requests.push(request.url()));
    page.on("requestfailed", (request) => {
      const isCutShortByLeaving = request.failure()?.errorText === "net::ERR_ABORTED";
      if (!isCutShortByLeaving) faults.push(`failed: ${request.url()}`);
    });
    page.on(
      "response",
      (response) => response.status() >= 400 && faults.push(`${response.status()}: ${response.url()}`),
    );
    page.on("pageerror", (error) => faults.push(error.message));
    await page.goto(url);
    return { page, requests, faults };
  };
}

/** Serves a folder on loopback under `base`, as a static host does, until the test ends. Returns its URL. */
export async function serveFolder(folder: string, base = "/docs/") {
  const server = createServer(({ url = "/" }, response) => {
    const path = new URL(url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const wanted = join(folder, decodeURIComponent(path.slice(base.length)));
    const isFound =
      path.startsWith(base) && wanted.startsWith(folder) && existsSync(wanted) && statSync(wanted).isFile();
    const file = isFound ? wanted : join(folder, "404.html");
    response.writeHead(isFound ? 200 : 404, {
      "content-type": TYPES.get(extname(file)) ?? "application/octet-stream",
    });
    response.end(readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`;
}

/** What axe-core finds on the page as it stands, of serious impact or worse. */
export async function seriousFaults(page: Page) {
  const { violations } = await page.evaluate<axe.AxeResults>(`${axe.source}; axe.run({ preload: false })`);
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
}
