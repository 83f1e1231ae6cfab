import { createJavaScriptRegexEngine } from "shiki/engine/javascript";
import { bundledLanguagesInfo } from "shiki/langs";
import { type IGrammar, Registry } from "shiki/textmate";
import { kindOfColor, theme } from "./token-kinds.js";

interface Loaded {
  grammar: IGrammar;
  /** The kind of token for each of the grammar's colour numbers. */
  kinds: string[];
}

const languages = new Map(
  bundledLanguagesInfo.flatMap((info) =>
    [info.id, ...(info.aliases ?? [])].map((name) => [name, info] as const),
  ),
);
const engine = createJavaScriptRegexEngine({ forgiving: true });
const compiled = new Map<string, Loaded>();

export async function loadGrammar(language: string, _code: string): Promise<Loaded | undefined> {
  const info = languages.get(language);
  if (!info) return undefined;
  const known = compiled.get(info.id);
  if (known) return known;
  const sources = (await info.import()).default;
  const registry = new Registry({
    theme,
    onigLib: { createOnigScanner: engine.createScanner, createOnigString: engine.createString },
    loadGrammar: (scope) => sources.find(({ scopeName }) => scopeName === scope),
  });
  const grammar = registry.loadGrammar(sources.find(({ name }) => name === info.id)?.scopeName ?? "");
  if (!grammar) return undefined;
  const loaded = { grammar, kinds: Array.from(registry.getColorMap(), kindOfColor) };
  compiled.set(info.id, loaded);
  return loaded;
}
