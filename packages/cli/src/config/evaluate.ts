import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { checkOptions } from "@shedu/engine";
import type { Project } from "@shedu/engine/host";
import { decode, messageOf } from "@shedu/engine/host";
import type { Target } from "../options.js";
import { checkPlugins } from "./check-plugins.js";
import type { CompiledConfig } from "./compiled.js";
import { ConfigFault } from "./config-fault.js";
import { ConfigReads } from "./config-reads.js";
import { Runtime } from "./runtime.js";
import { type Config, configSchema } from "./schema.js";
import { traceOf } from "./trace.js";

/** Where the key that a complaint names is written, as near as a search can tell. */
export function keyPlace(complaint: string, file: string): ConfigFault["place"] {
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

/** A config, what it read as it loaded, and how to follow its code in a build. */
export interface Evaluated extends Pick<Project, "trace" | "observe"> {
  config: Config;
  reads?: ConfigReads;
}

/** Node's own messages name the module, which here is the whole of its code. */
const explain = (error: unknown): string =>
  messageOf(error)
    .replace(
      /^The requested module '[^']*' does not provide an export named/,
      "An import is wrong: there is no export named",
    )
    .replace(/data:text\/javascript;base64,[\w+/=]+/g, "the config");

/** Runs a compiled config and checks it. */
export async function evaluateConfig(compiled: CompiledConfig, target: Target): Promise<Evaluated> {
  const { source } = target;
  const file = resolve(source, compiled.file);
  const watch = compiled.mayRead ? await import("./observe.js") : undefined;
  const observe = watch?.observerOf(target);
  const reads = watch && new ConfigReads();
  const runtime = watch?.watchedRuntime(source) ?? new Runtime(source);
  const trace: Project["trace"] = (error) => traceOf(error, runtime);
  const fault = (message: string, place: ConfigFault["place"]): ConfigFault =>
    new ConfigFault(message, place, [
      ...compiled.inputs.map(([path]) => resolve(source, path)),
      ...(reads?.files ?? []),
    ]);

  const load = async (): Promise<unknown> => (await runtime.run(compiled)).default;
  const given = await (observe && reads ? observe(reads.note, load, reads.notePrinted) : load())
    .catch((error) => {
      throw fault(
        explain(error),
        trace(error).find((frame) => !frame.file.includes("node_modules")) ?? { file },
      );
    })
    .finally(() => reads?.close());
  try {
    return { config: checkConfig(given), reads, trace, observe };
  } catch (error) {
    throw fault(messageOf(error).replace(/^config: /, ""), keyPlace(messageOf(error), file));
  }
}
