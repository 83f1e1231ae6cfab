import { basename } from "node:path";
import type { Plan } from "../plan.js";
import { pruned } from "../write-config.js";
import { isForeign } from "./extensions.js";
import type { Settings } from "./settings.js";

/** The plugin that runs what Shedu has nothing of its own for, and what to say of it. */
export function bridgeOf(
  settings: Settings,
  file: string,
  hasSetup: boolean,
): Pick<Plan, "plugins" | "remarks"> | undefined {
  const extensions = settings.extensions.filter((name) => isForeign(name, settings));
  const run = [...extensions, ...(hasSetup ? ["its setup()"] : [])];
  if (run.length === 0) return undefined;
  const conf = settings.project.fromSource(file);
  return {
    plugins: { sphinx: pruned({ extensions, conf: conf === basename(file) ? undefined : conf }) ?? {} },
    remarks: [
      `Building will run ${basename(file)} in Python, with Sphinx, for ${run.join(", ")}. To do without one, take it out of sphinx() in the config.`,
    ],
  };
}
