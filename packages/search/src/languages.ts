import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { Context } from "@shedu/engine";
import { Lexicon } from "./lexicon.js";
import { Analyser } from "./terms.js";

/** The languages that have a stemmer, by the names that the library gives them. */
const NAMES: Readonly<Record<string, string>> = {
  ar: "arabic",
  bg: "bulgarian",
  da: "danish",
  de: "german",
  el: "greek",
  en: "english",
  es: "spanish",
  fi: "finnish",
  fr: "french",
  ga: "irish",
  hi: "indian",
  hu: "hungarian",
  hy: "armenian",
  id: "indonesian",
  it: "italian",
  lt: "lithuanian",
  nb: "norwegian",
  ne: "nepali",
  nl: "dutch",
  nn: "norwegian",
  no: "norwegian",
  pt: "portuguese",
  ro: "romanian",
  ru: "russian",
  sr: "serbian",
  sv: "swedish",
  ta: "tamil",
  tr: "turkish",
  uk: "ukrainian",
};

const nameOf = (language: string): string | undefined => NAMES[language.toLowerCase().replace(/-.*/, "")];

const load = createRequire(import.meta.url);

const stopWordsOf = (name: string): string[] => load(`#shipped/@orama/stopwords/${name}`).stopwords;

function analyserOf(name: string | undefined): Analyser {
  if (!name) return new Analyser({ stopWords: [] });
  return new Analyser({
    stem: load(`#shipped/@orama/stemmers/${name}`).stemmer,
    stopWords: stopWordsOf(name),
  });
}

export function lexiconFor(language: string, context: Context): Lexicon {
  const lexicons = context.load([], () => new Map<string | undefined, Lexicon>());
  const name = nameOf(language);
  const lexicon = lexicons.get(name) ?? new Lexicon(analyserOf(name));
  lexicons.set(name, lexicon);
  return lexicon;
}

/** The script that gives a browser the very stemmer that the build used. */
export function languageScript(language: string, context: Context): string {
  const name = nameOf(language);
  if (!name) return "document.currentScript.payload={stopWords:[]}\n";
  const module = context.readText(pathToFileURL(load.resolve(`#shipped/@orama/stemmers/${name}`)));
  return `/*! Includes parts of @orama/stemmers and @orama/stopwords, under the Apache License 2.0. */
(exports=>{${module}
document.currentScript.payload={stem:exports.stemmer,stopWords:${JSON.stringify(stopWordsOf(name))}}})({})
`;
}
