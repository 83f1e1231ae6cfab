import { dirname, resolve } from "node:path";
import { isTable, listIn, type Table, tableIn } from "../data.js";
import { DataSettings } from "../data-settings.js";
import { readConfig } from "../source-files.js";
import { readYaml } from "../yaml.js";

/** Plugins and extensions are a list or a table. Here they are a table, by the last part of each name. */
function byName(entries: unknown): Table {
  const pairs = listIn(entries).flatMap((entry) => (isTable(entry) ? Object.entries(entry) : [[entry, {}]]));
  return Object.fromEntries(
    pairs.map(([name, options]) => [String(name).replace(/.*[./]/, ""), options ?? {}]),
  );
}

const mergedOver = (base: unknown, own: unknown): unknown =>
  isTable(base) && isTable(own)
    ? {
        ...base,
        ...Object.fromEntries(Object.entries(own).map(([key, value]) => [key, mergedOver(base[key], value)])),
      }
    : own;

/** `heirs` are the files that inherit from it. */
function readData(file: string, heirs: string[] = []): Table {
  if (heirs.includes(file)) throw new Error(`INHERIT forms a cycle: ${[...heirs, file].join(" → ")}.`);
  const { INHERIT: parent, ...own } = tableIn(readYaml(readConfig(file), file, "1.1"));
  if (typeof parent !== "string") return own;
  return tableIn(mergedOver(readData(resolve(dirname(file), parent), [...heirs, file]), own));
}

export function settingsOf(file: string): DataSettings {
  const { theme, plugins, markdown_extensions, ...rest } = readData(file);
  return new DataSettings(file, readConfig(file), {
    ...rest,
    theme: isTable(theme) ? theme : { name: theme },
    plugins: byName(plugins),
    markdown_extensions: byName(markdown_extensions),
  });
}
