// Node's module hooks, for examples that import. They work both on a thread of their own and on the main one.
import type { LoadHook, ResolveHook } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isInstalled } from "@shedu/running/child";
import type { Compiled } from "../protocol.js";
import { candidatesFor, isName, isShedus, needsCompiling } from "../specifiers.js";
import { ask, noteFile, noteModule, send } from "./channel.js";

type Resolved = ReturnType<ResolveHook>;

/** An example's script is in a temporary folder, and its URL says where it was typed. */
function importerOf(parentURL: string | undefined): string | undefined {
  if (!parentURL?.startsWith("file:")) return undefined;
  const typedIn = /\/example-\d+\.mjs\?from=([\w-]+)$/.exec(parentURL)?.[1];
  return typedIn ? Buffer.from(typedIn, "base64url").toString() : fileURLToPath(parentURL);
}

const findModule = (path: string): string | undefined => candidatesFor(path).find(noteModule);

/** A local package's manifest decides what its name leads to. */
function noteManifest(resolved: Awaited<Resolved>): Awaited<Resolved> {
  if (!resolved.url.startsWith("file:") || isInstalled(resolved.url)) return resolved;
  let folder = dirname(fileURLToPath(resolved.url));
  while (!noteFile("read", join(folder, "package.json")) && dirname(folder) !== folder)
    folder = dirname(folder);
  return resolved;
}

const locate: ResolveHook = (specifier, context, next) => {
  const from = importerOf(context.parentURL);
  const isOwn = from !== undefined && !isInstalled(from) && ![...context.conditions].includes("require");
  const aliased = isOwn && isName(specifier) && ask<string | null>({ type: "alias", specifier });
  if (aliased) return next(pathToFileURL(findModule(aliased) ?? aliased).href, context);
  if (isShedus(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
  if (!isOwn) return next(specifier, context);
  const here = { ...context, parentURL: pathToFileURL(from).href };

  if (!isName(specifier)) {
    const url = new URL(specifier, here.parentURL);
    const file = findModule(fileURLToPath(url));
    return next(file ? pathToFileURL(file).href + url.search : specifier, here);
  }
  const askShedu = (error: unknown): Resolved => {
    const file = ask<string | null>({ type: "resolve", specifier, from });
    if (!file) throw error;
    noteModule(file);
    return next(pathToFileURL(file).href, here);
  };
  try {
    const resolved = next(specifier, here);
    return resolved instanceof Promise ? resolved.then(noteManifest, askShedu) : noteManifest(resolved);
  } catch (error) {
    return askShedu(error);
  }
};

export const resolve: ResolveHook = (specifier, context, next) => {
  // Node lets `next` change the context.
  const from = importerOf(context.parentURL);
  const noteImport = (resolved: Awaited<Resolved>): Awaited<Resolved> => {
    if (resolved.url.startsWith("file:") && !isInstalled(resolved.url))
      send({ type: "import", path: fileURLToPath(resolved.url), specifier, from });
    return resolved;
  };
  const resolved = locate(specifier, context, next);
  return resolved instanceof Promise ? resolved.then(noteImport) : noteImport(resolved);
};

export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith("file:")) return next(url, context);
  const path = fileURLToPath(url);
  if (!isInstalled(path)) noteModule(path);
  if (path.endsWith(".json")) return next(url, { ...context, importAttributes: { type: "json" } });
  const compiled = needsCompiling(path) ? ask<Compiled>({ type: "compile", path }) : undefined;
  if (!compiled) return next(url, context);
  if ("code" in compiled) return { format: "module", source: compiled.code, shortCircuit: true };
  const { summary, stack } = compiled.error;
  throw Object.assign(new SyntaxError(summary.replace(/^SyntaxError: /, "")), {
    stack: `${summary}\n${stack}`,
  });
};
