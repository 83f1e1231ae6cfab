// A config need not be type-checked, so the usual slips are caught here.
import { didYouMean, InputError, type Plugin } from "@shedu/engine";
import type { Config } from "./schema.js";

const PLUGIN_KEYS: ReadonlyArray<keyof Plugin> = [
  "name",
  "options",
  "directives",
  "roles",
  "nodes",
  "readers",
  "builders",
  "queries",
  "extractors",
  "readingOrder",
  "hooks",
  "translations",
  "start",
  "prepare",
  "read",
  "collect",
  "generate",
  "generateRounds",
  "check",
  "resolve",
  "writeSite",
  "finish",
];

/** The keys that each kind of entry may have, and those of which it needs one to do anything. */
const SHAPES = {
  directives: {
    noun: "directive",
    hooks: ["read", "resolve", "aliasOf"],
    others: ["description", "argument", "options", "body", "needsBody", "accepts"],
  },
  roles: { noun: "role", hooks: ["read", "resolve"], others: ["description", "text", "markup", "options"] },
  nodes: { noun: "handler of", hooks: ["resolve", "lower"], others: [] },
  readers: { noun: "reader", hooks: ["parse"], others: ["suffixes", "describeLines"] },
  builders: { noun: "builder", hooks: ["writePage", "writeSite"], others: ["format", "tags", "handles"] },
};

const isSchema = (value: unknown): boolean => "~standard" in Object(value);

/** What is wrong with the declarations of a directive or role. */
function badDeclaration({
  aliasOf,
  argument,
  body,
  options = {},
}: Record<string, unknown>): string | undefined {
  if (aliasOf) return undefined;
  if (body && !["markup", "lazy", "raw"].includes(String(body)))
    return 'its "body" must be "markup", "lazy" or "raw"';
  if (argument !== undefined && !isSchema(argument) && !["markup", "title"].includes(String(argument)))
    return 'its "argument" must be "markup", "title" or a type such as option.string()';
  const [name] = isSchema(options)
    ? []
    : (Object.entries(Object(options)).find(([, type]) => !isSchema(type)) ?? []);
  return name && `its option "${name}" must be a type such as option.string()`;
}

/** Returns warnings of keys that are passed over. An entry that then does nothing is refused. */
function checkEntries(plugin: Plugin, kind: keyof typeof SHAPES): string[] {
  const { noun, hooks, others } = SHAPES[kind];
  const known: string[] = [...hooks, ...others];
  return Object.entries<unknown>(plugin[kind] ?? {}).flatMap(([name, entry]) => {
    const subject = `plugins: the ${noun} "${name}" of "${plugin.name}"`;
    if (entry === undefined || (kind === "builders" && typeof entry === "function")) return [];
    if (typeof entry !== "object" || entry === null)
      throw new InputError(`${subject} must be an object with "${hooks[0]}".`);
    const fault = (kind === "directives" || kind === "roles") && badDeclaration({ ...entry });
    if (fault) throw new InputError(`${subject}: ${fault}.`);
    const stray = Object.keys(entry).find((key) => !known.includes(key));
    if (stray === undefined) return [];
    const message = `${subject} has the unknown key "${stray}".${didYouMean(stray, known) || ` Its keys are ${known.join(", ")}.`}`;
    if (!hooks.some((hook) => hook in entry)) throw new InputError(message);
    // A reader or builder may be an object with members of its own.
    return kind === "readers" || kind === "builders" ? [] : message;
  });
}

function checkPlugin(plugin: Plugin, index: number): string[] {
  if (typeof plugin === "function")
    throw new InputError(`plugins: call the function, as in ${(plugin as Plugin).name || "plugin"}().`);
  if (plugin instanceof Promise)
    throw new InputError(`plugins: entry ${index + 1} is a promise. Is an "await" missing?`);
  if (typeof plugin.name !== "string")
    throw new InputError(`plugins: entry ${index + 1} is not a plugin, as it has no "name".`);
  const stray = Object.keys(plugin).find((key) => !PLUGIN_KEYS.includes(key as keyof Plugin));
  if (stray)
    throw new InputError(
      `plugins: "${plugin.name}" has the unknown key "${stray}".${didYouMean(stray, PLUGIN_KEYS)}`,
    );
  return Object.keys(SHAPES).flatMap((kind) => checkEntries(plugin, kind as keyof typeof SHAPES));
}

/** Whether `later` is the same plugin again, and not another that only shares its name. */
const repeats = (later: Plugin, earlier: Plugin): boolean =>
  later.name === earlier.name &&
  (["directives", "roles"] as const).some((kind) =>
    Object.keys(later[kind] ?? {}).some((name) => Object.hasOwn(earlier[kind] ?? {}, name)),
  );

/** The plugins of a config. Of one that is listed twice the last does the work, and the first keeps only its markup. */
export function checkPlugins(entries: Config["plugins"] = []): { plugins: Plugin[]; warnings: string[] } {
  const all = (entries as unknown[])
    .flat(Number.POSITIVE_INFINITY)
    .filter((entry): entry is Plugin => Boolean(entry));
  const listed = all.filter((plugin, index) => all.lastIndexOf(plugin) === index);
  const warnings = listed.flatMap(checkPlugin);
  const plugins = listed.map((plugin, index): Plugin => {
    if (!listed.slice(index + 1).some((later) => repeats(later, plugin))) return plugin;
    const { name, options, directives, roles, nodes } = plugin;
    warnings.push(
      `plugins: "${name}" is listed more than once, and the last takes the place of the others. Join their options.`,
    );
    return { name, options, directives, roles, nodes };
  });
  return { plugins, warnings };
}
