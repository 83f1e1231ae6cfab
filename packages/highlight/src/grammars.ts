import type { BundledLanguageInfo, LanguageRegistration } from "shiki";
import { bundledLanguagesInfo } from "shiki/langs";
import { type IGrammar, type IOnigLib, Registry } from "shiki/textmate";
import { createRegexEngine } from "./regex-engine.js";
import { withoutSpareGroups } from "./spare-groups.js";
import { kindOfColor, theme } from "./token-kinds.js";

export interface Grammar {
  rules: IGrammar;
  /** The kind of token for each of its colour numbers. */
  kinds: string[];
}

/** Names that Pygments and GitHub know, and shiki does not. */
const MORE_ALIASES = {
  "c++": "cpp",
  cc: "cpp",
  golang: "go",
  h: "c",
  hpp: "cpp",
  patch: "diff",
  py3: "python",
  pycon: "python",
  python3: "python",
  restructuredtext: "rst",
  "sh-session": "shellsession",
  "shell-session": "shellsession",
  svg: "xml",
};

const LANGUAGES: ReadonlyMap<string, BundledLanguageInfo> = new Map(
  bundledLanguagesInfo.flatMap((info) => {
    const more = Object.entries(MORE_ALIASES).flatMap(([alias, id]) => (id === info.id ? alias : []));
    return [info.id, ...(info.aliases ?? []), ...more].map((name) => [name, info] as const);
  }),
);

/** Where code names a language within it: a fence, a `lang` attribute, or front matter. */
const EMBEDDING = /(?:```|~~~)[ \t]*([\w+#-]+)|\blang=["']([\w-]+)|^---\n/g;

/** The languages that a grammar such as Markdown's can hold and that this code uses, sorted. */
function embeddedIn(code: string, { embeddedLangsLazy }: LanguageRegistration): BundledLanguageInfo[] {
  if (!embeddedLangsLazy) return [];
  const named = Array.from(code.matchAll(EMBEDDING), ([, fence, attribute]) => fence ?? attribute ?? "yaml");
  const used = new Set(named.map((name) => LANGUAGES.get(name.toLowerCase())));
  return bundledLanguagesInfo.filter((info) => used.has(info) && embeddedLangsLazy.includes(info.id));
}

function compile(scopeName: string, sources: LanguageRegistration[], onigLib: IOnigLib): Grammar | undefined {
  const injectsInto = (scope: string, { injectTo = [] }: LanguageRegistration): boolean =>
    injectTo.some((target) => scope === target || scope.startsWith(`${target}.`));
  const registry = new Registry({
    theme,
    onigLib,
    loadGrammar: (scope) => withoutSpareGroups(sources.find((source) => source.scopeName === scope)),
    getInjections: (scope) =>
      sources.flatMap((source) => (injectsInto(scope, source) ? source.scopeName : [])),
  });
  // The registry follows a grammar's includes, but misses those within captures, such as a session's commands.
  for (const source of sources) if (source.scopeName !== scopeName) registry.loadGrammar(source.scopeName);
  const rules = registry.loadGrammar(scopeName);
  return rules ? { rules, kinds: Array.from(registry.getColorMap(), kindOfColor) } : undefined;
}

/**
 * Compiles grammars as they are needed. Each has a registry of its own, with only the languages that the code
 * calls for: in a shared one, the tokens of a block would depend on the blocks that came before it.
 */
export class Grammars {
  readonly #compiled = new Map<string, Promise<Grammar | undefined>>();
  readonly #sources = new Map<BundledLanguageInfo, Promise<LanguageRegistration[]>>();
  #engine: Promise<IOnigLib> | undefined;

  /** The grammar for some code, or nothing for an unknown language. */
  async for(code: string, language: string): Promise<Grammar | undefined> {
    const info = LANGUAGES.get(language);
    const main = info && (await this.#sourcesOf(info)).find(({ name }) => name === info.id);
    if (!info || !main) return undefined;
    const languages = [info, ...embeddedIn(code, main)];
    const key = languages.map(({ id }) => id).join();
    if (!this.#compiled.has(key)) this.#compiled.set(key, this.#compile(main.scopeName, languages));
    return this.#compiled.get(key);
  }

  async #compile(scopeName: string, languages: BundledLanguageInfo[]): Promise<Grammar | undefined> {
    this.#engine ??= createRegexEngine();
    const sources = new Set((await Promise.all(languages.map((one) => this.#sourcesOf(one)))).flat());
    return compile(scopeName, [...sources], await this.#engine);
  }

  #sourcesOf(info: BundledLanguageInfo): Promise<LanguageRegistration[]> {
    const sources = this.#sources.get(info) ?? info.import().then((module) => module.default);
    this.#sources.set(info, sources);
    return sources;
  }
}
