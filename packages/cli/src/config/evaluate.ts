import { readFileSync } from "node:fs";
import { SourceMap, type SourceMapping } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { checkOptions } from "@shedu/engine";
import { decode, messageOf } from "@shedu/engine/host";
import type { CompiledConfig } from "./compiled.js";
import { ConfigFault } from "./config-fault.js";
import { type Config, checkPlugins, configSchema } from "./schema.js";

const SCRIPT_NAME = "shedu-config";

/** Shedu's own modules are this copy's, so a config works where Shedu is not installed. */
function ownModule(specifier: string): string {
  try {
    return import.meta.resolve(specifier);
  } catch {
    throw new Error(`Shedu has no module "${specifier}".`);
  }
}

/** Puts this machine's paths back into the code. */
function link(code: string, source: string): string {
  return code.replace(/"shedu-(self|url|path):((?:[^"\\]|\\.)*)"/g, (_, kind: string, escaped: string) => {
    const name: string = JSON.parse(`"${escaped}"`);
    if (kind === "self") return JSON.stringify(ownModule(name));
    return JSON.stringify(kind === "url" ? pathToFileURL(resolve(source, name)).href : resolve(source, name));
  });
}

/** Where an exception was thrown in local code, if it was. */
function thrownAt(error: unknown, { map }: CompiledConfig, source: string): ConfigFault["place"] | undefined {
  const [, line, column] =
    new RegExp(`${SCRIPT_NAME}:(\\d+):(\\d+)`).exec(error instanceof Error ? (error.stack ?? "") : "") ?? [];
  if (!line) return undefined;
  const entry: Partial<SourceMapping> = new SourceMap(JSON.parse(map)).findEntry(
    Number(line) - 1,
    Number(column) - 1,
  );
  const { originalSource, originalLine = 0, originalColumn = 0 } = entry;
  if (!originalSource) return undefined;
  return {
    file: resolve(source, decodeURI(originalSource)),
    line: originalLine + 1,
    column: originalColumn + 1,
  };
}

/** Where the key that a complaint names is written, as near as a search can tell. */
function keyPlace(complaint: string, file: string): ConfigFault["place"] {
  const path =
    /^config: (?:unknown key "([^"]+)"|([\w.]+):)|^(plugins):/.exec(complaint)?.slice(1).join("") ?? "";
  const text = decode(readFileSync(file)).text;
  let offset = 0;
  for (const key of path.split(".").filter((part) => /^[a-z]\w*$/i.test(part))) {
    offset += Math.max(0, text.slice(offset).search(new RegExp(`\\b${key}["']?\\s*:`)));
  }
  const lines = text.slice(0, offset).split("\n");
  return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

export function checkConfig(config: unknown): Config {
  checkOptions("config", configSchema, config);
  checkPlugins((config as Config).plugins);
  return config as Config;
}

/** Runs a compiled config and checks it. Also returns the environment variables that it read. */
export async function evaluateConfig(
  compiled: CompiledConfig,
  source: string,
): Promise<{ config: Config; variables: string[] }> {
  const file = resolve(source, compiled.file);
  const files = compiled.inputs.map(([path]) => resolve(source, path));
  let loaded: { default?: unknown; __sheduVariables: Set<unknown> };
  try {
    // The time makes it a new module, so that a preview that reloads the same code runs it again.
    const code = `${link(compiled.code, source)}\n// ${process.hrtime.bigint()}\n//# sourceURL=${SCRIPT_NAME}`;
    loaded = await import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
  } catch (error) {
    const message = messageOf(error).replace(
      /^The requested module '[^']*' does not provide an export named/,
      "An import is wrong: there is no export named",
    );
    throw new ConfigFault(message, thrownAt(error, compiled, source) ?? { file }, files);
  }
  try {
    return { config: checkConfig(await loaded.default), variables: [...loaded.__sheduVariables].map(String) };
  } catch (error) {
    throw new ConfigFault(messageOf(error).replace(/^config: /, ""), keyPlace(messageOf(error), file), files);
  }
}
