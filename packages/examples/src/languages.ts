import { didYouMean, InputError } from "@shedu/engine";
import type { Settings } from "./settings.js";

/** Examples of one runtime can share variables. */
export type Language =
  { runtime: "node" | "python" | "shell" } | { runtime: "command"; command: string[]; suffix: string };

const BUILT_IN = new Map<string, Language>([
  ...["ts", "typescript", "mts", "js", "javascript", "mjs"].map(
    (name) => [name, { runtime: "node" }] as const,
  ),
  ...["python", "py", "python3"].map((name) => [name, { runtime: "python" }] as const),
  ...["sh", "bash", "shell"].map((name) => [name, { runtime: "shell" }] as const),
]);

function languagesOf({ languages }: Settings): Map<string, Language> {
  const added = Object.entries(languages).map(([name, { command, suffix = name }]): [string, Language] => [
    name.toLowerCase(),
    { runtime: "command", command, suffix: suffix.replace(/^\.?/, ".") },
  ]);
  return new Map([...BUILT_IN, ...added]);
}

/** The first of these names that can be run, or the site's default if none is given. */
export function chooseLanguage(names: Array<string | undefined>, settings: Settings): string {
  const known = languagesOf(settings);
  const given = names.flatMap((name) => name?.toLowerCase() || []);
  return given.find((name) => known.has(name)) ?? given[0] ?? settings.language.toLowerCase();
}

export function languageNamed(name: string, settings: Settings): Language {
  const known = languagesOf(settings);
  const language = known.get(name);
  if (language) return language;
  const advice = didYouMean(name, known.keys());
  throw new InputError(
    `Cannot run "${name}".${advice} To add a language, give its command in runcode({ languages }).`,
    { rule: "unknown-language" },
  );
}
