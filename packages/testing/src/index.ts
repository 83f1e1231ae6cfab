/**
 * @module
 * Builds a small site in a test, and shows what came of it.
 */

import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build, type Config } from "@shedu/cli";
import { formatMessage } from "@shedu/cli/messages";
import type { Root } from "@shedu/doctree";
import { definePlugin } from "@shedu/engine";

/** A site's config, and how to build it. */
export interface TestOptions extends Config {
  /** Defaults to `html`. */
  builder?: string;
  /** If false, examples and queries are shown but not run. */
  exec?: boolean;
}

/** A finished build, held in memory. */
export interface TestSite {
  exitCode: 0 | 1 | 2;
  /** As the command prints them: `index.md:3:1: warning: … [rule-id]`. */
  messages: string[];
  /** The sorted paths of the output files. */
  files: string[];
  /** An output file. It throws if there is none. */
  text(path: string): string;
  bytes(path: string): Uint8Array;
  /** The HTML inside a page's `<main>`. */
  main(page?: string): string;
  /** A page's doctree as the builder got it. */
  tree(page?: string): Root;
}

function readAll(folder: string, paths: string[]): Map<string, Buffer> {
  return new Map(paths.toSorted().map((path) => [path, readFileSync(join(folder, path))]));
}

function required<Value>(values: ReadonlyMap<string, Value>, name: string, messages: string[]): Value {
  const value = values.get(name);
  if (value !== undefined) return value;
  throw new Error(
    [`The build made no "${name}". It made: ${[...values.keys()].join(", ")}`, ...messages].join("\n"),
  );
}

/**
 * Builds a site from files given by path, and returns what came out. They are put in a temporary folder, so that
 * examples can run, and that is gone on return. A path may start with `../`, for a file beside the source folder.
 */
export async function buildSite(
  files: Record<string, string | Uint8Array>,
  { builder, exec, ...config }: TestOptions = {},
): Promise<TestSite> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "shedu-test-")));
  const source = join(folder, "site");
  const trees = new Map<string, Root>();
  // The engine finishes the tree in place, so this is the builder's by the time the build ends.
  const observer = definePlugin({
    name: "testing",
    resolve: (tree, site) => void (trees.has(site.pageName) || trees.set(site.pageName, tree)),
  });
  try {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(source, path)), { recursive: true });
      writeFileSync(join(source, path), content);
    }
    const result = await build({
      source,
      builder,
      exec,
      config: { ...config, plugins: [...(config.plugins ?? []), observer] },
    });
    const messages = result.messages.map((message) => formatMessage(message, source));
    const outputs = readAll(result.output, result.written);
    const text = (path: string): string => required(outputs, path, messages).toString();
    return {
      exitCode: result.exitCode,
      messages,
      files: [...outputs.keys()],
      text,
      bytes: (path) => required(outputs, path, messages),
      main: (page = "index") => /<main\b[^>]*>(.*)<\/main>/s.exec(text(`${page}.html`))?.[1]?.trim() ?? "",
      tree: (page = "index") => required(trees, page, messages),
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
