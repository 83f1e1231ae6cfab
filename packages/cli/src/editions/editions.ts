import { join } from "node:path";
import type { Plugin, Settings } from "@shedu/engine";
import { UsageFault } from "@shedu/engine/host";
import { gettextTemplates, type Language, languages } from "@shedu/languages";
import { inDetail, isLanguageTag, type LanguageOptions, standardTag } from "../config/languages.js";
import type { Config } from "../config/schema.js";
import type { Target } from "../options.js";

/** The site in one language. To the engine, each is a project of its own. */
export interface Edition {
  target: Target;
  config: Config;
  settings: Pick<Settings, "layers" | "subfolder">;
  /** They come before all others. */
  plugins: Plugin[];
}

type Listed = Language & LanguageOptions;

/** Templates are made from the original, and a dictionary is for one language. */
const FOR_ORIGINALS = ["gettext", "spelling"];

/** Where the caches of all editions but the usual one are. */
export const editionCaches = ({ cache }: Target): string => join(cache, "editions");

function listed({ tag: typed, label, folder = typed, ...own }: LanguageOptions): Listed {
  return { ...own, tag: standardTag(typed), label, folder };
}

/** The original comes first. */
function languagesOf({ language, languages = [] }: Config): [Listed, ...Listed[]] {
  const all = languages.map(inDetail).map(listed);
  const tag = language ?? all[0]?.tag ?? "en";
  const original = all.find((one) => one.tag === standardTag(tag)) ?? listed({ tag });
  return [original, ...all.filter((one) => one !== original)];
}

function configIn(own: Listed, all: [Listed, ...Listed[]], config: Config): Config {
  const foreign = all.slice(1).filter((other) => other !== own);
  return {
    ...config,
    language: own.tag,
    title: own.title ?? config.title,
    nav: own.nav ?? config.nav,
    phrases: { ...config.phrases, ...own.phrases },
    html: { ...config.html, ...own.html },
    exclude: [...(config.exclude ?? []), ...foreign.map(({ folder }) => folder)],
  };
}

function chosen(tag: string, all: Listed[], config: Config): Listed {
  if (!isLanguageTag(tag)) throw new UsageFault(`"${tag}" is no language tag, such as en or pt-BR.`);
  const own = all.find((one) => one.tag.toLowerCase() === standardTag(tag).toLowerCase());
  if (own || !config.languages) return own ?? listed({ tag });
  throw new UsageFault(`The site has no language "${tag}". It has ${all.map((one) => one.tag).join(", ")}.`);
}

/** What is to be built: usually the site as its config has it, and otherwise the site in each language. */
export function editionsOf(config: Config, target: Target): [Edition, ...Edition[]] {
  const all = languagesOf(config);
  const [original, ...translations] = all;
  const cached = (name: string): Target => ({ ...target, cache: join(editionCaches(target), name) });
  const edition = (own: Listed, published: Listed[], at: Target): Edition => ({
    target: at,
    config: configIn(own, all, config),
    settings: config.languages ? { layers: [...new Set([original.folder, own.folder])] } : {},
    plugins: [languages({ own, original, published }, config.gettext)],
  });

  if (target.builder === "gettext")
    return [{ ...edition(original, [], cached("templates")), plugins: [gettextTemplates()] }];
  if (target.language !== undefined) {
    const own = chosen(target.language, all, config);
    return [edition(own, [], cached(`${own.tag}-alone`))];
  }
  if (!config.languages && !config.gettext) return [{ target, config, settings: {}, plugins: [] }];

  const inSubfolder = (own: Listed): Edition => {
    const whole = edition(own, all, { ...cached(own.tag), output: join(target.output, own.tag) });
    const subfolder = `${own.tag}/`;
    return {
      ...whole,
      config: { ...whole.config, url: config.url?.replace(/\/?$/, `/${subfolder}`) },
      settings: { ...whole.settings, subfolder },
    };
  };
  const wanted = FOR_ORIGINALS.includes(target.builder) ? [] : translations;
  return [edition(original, all, target), ...wanted.map(inSubfolder)];
}
