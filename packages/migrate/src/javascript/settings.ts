import { basename } from "node:path";
import { isTable, type Table, tableIn, UNKNOWN } from "../data.js";
import { DataSettings } from "../data-settings.js";
import type { Note, Plan, Request } from "../plan.js";
import { readConfig } from "../source-files.js";
import type { Modules } from "./modules.js";

/** The config that a module exports. `arrange` gives names to what the tool keeps in lists. */
export function settingsOf(
  file: string,
  modules: Modules,
  arrange = (config: Table): Table => config,
): DataSettings {
  const config = modules.configIn(file);
  // A setting's line is found by its name, which imports and comments may have too.
  const text = readConfig(file).replace(/^[ \t]*(?:import |\} from |\/[/*]|\*).*/gm, "");
  const settings = new DataSettings(file, text, arrange(tableIn(config)));
  if (!isTable(config)) settings.note("export", `all of ${basename(file)}, which only running it would tell`);
  return settings;
}

const holdsUnknown = (value: unknown): boolean =>
  value === UNKNOWN || (typeof value === "object" && Object.values(value ?? {}).some(holdsUnknown));

/** Takes a setting that has parts, and lists it if some of them are missing. */
export function takeWhole(settings: DataSettings, path: string): unknown {
  if (holdsUnknown(settings.peek(path)))
    settings.note(path, `some of ${path}, which only running the config would tell`);
  return settings.take(path);
}

/** What a plan has to tell the user. */
export function reportOf(
  notes: Note[],
  modules: Modules,
  { run }: Request,
): Pick<Plan, "leftOver" | "remarks"> {
  const variables = [...modules.variables].join(", ");
  return {
    leftOver: [...notes, ...modules.notes],
    remarks: [
      ...(variables
        ? [`Check what depends on these variables, which were taken as not set: ${variables}.`]
        : []),
      ...(run ? ["--run has no effect here: a JavaScript config is never run."] : []),
    ],
  };
}
