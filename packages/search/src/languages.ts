import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { Context } from "@shedu/engine";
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

export function analyserFor(language: string, context: Context): Analyser {
  const analysers = context.load([], () => new Map<string | undefined, Analyser>());
  const name = nameOf(language);
  const analyser =
    analysers.get(name) ??
    new Analyser(
      name
        ? { stem: load(`#shipped/@orama/stemmers/${name}`).stemmer, stopWords: stopWordsOf(name) }
        : { stopWords: [] },
    );
  analysers.set(name, analyser);
  return analyser;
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
