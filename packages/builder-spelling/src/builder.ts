import type { Place, Root } from "@shedu/doctree";
import { type Builder, defineBuilder, type PageOutput, type SiteOutput } from "@shedu/engine";
import { formsOf, isAmong, siteWords, wordSet } from "./accepted.js";
import { dictionaryFor } from "./dictionaries.js";
import { locate } from "./locate.js";
import { pageWords } from "./markup.js";
import type { SpellingOptions } from "./options.js";
import { passagesOf } from "./prose.js";
import { canonical, wordFinder } from "./words.js";

/** A word that the dictionary lacks. The site's word lists apply later, so that adding to them redoes no page. */
interface Finding {
  word: string;
  /** The hyphenated word that it is part of, or else itself. */
  whole: string;
  language: string;
  place: Place;
}

function wholeAround(text: string, start: number, length: number): string {
  const before = /[\p{L}\p{M}'’-]*$/u.exec(text.slice(Math.max(0, start - 60), start))?.[0] ?? "";
  const after = /^[\p{L}\p{M}'’-]*/u.exec(text.slice(start + length, start + length + 60))?.[0] ?? "";
  return (before + text.slice(start, start + length) + after).replace(/^['’-]+|['’-]+$/g, "");
}

const isAccepted = ({ word, whole }: Pick<Finding, "word" | "whole">, words: ReadonlySet<string>): boolean =>
  [word, whole].some((typed) => formsOf(canonical(typed)).some((form) => isAmong(form, words)));

async function checkPage(tree: Root, output: PageOutput, options: SpellingOptions): Promise<Finding[]> {
  const { spelling, language: own = tree.frontMatter?.lang } = tree.frontMatter ?? {};
  if (spelling === false) return [];
  const language = typeof own === "string" ? own : (options.language ?? output.settings.language);
  const dictionary = await dictionaryFor(language, options, output);
  const accepted = wordSet(output.of(pageWords, output.pageName));
  const findWords = wordFinder(options, (word) => formsOf(word).some((form) => dictionary.has(form)));

  return passagesOf(tree).flatMap((passage) =>
    findWords(passage.text).flatMap((word) => {
      const finding = {
        word: word.text,
        whole: wholeAround(passage.text, word.start, word.text.length),
        language,
      };
      const node = passage.parts.findLast(({ start }) => start <= word.start)?.node;
      // Copied content is checked on its own page, in that page's language.
      const isOwn = node && output.origin(node) === output.pageName;
      const place = isOwn && !isAccepted(finding, accepted) ? locate(word, passage, output) : undefined;
      return place ? { ...finding, place } : [];
    }),
  );
}

const byPlace = ({ place: left }: Finding, { place: right }: Finding): number =>
  left.file === right.file
    ? left.line - right.line || left.column - right.column
    : (left.file ?? "") < (right.file ?? "")
      ? -1
      : 1;

async function report(output: SiteOutput<Finding[]>, options: SpellingOptions): Promise<void> {
  const { suggestions: most = 3 } = options;
  const accepted = siteWords(options, output);
  const findings = output.pages().flatMap(({ name }) => output.resultOf(name) ?? []);
  const lines = new Set<string>();
  const suggested = new Map<string, string[]>();
  for (const { word, language, place } of findings
    .filter((finding) => !isAccepted(finding, accepted))
    .sort(byPlace)) {
    const key = `${language} ${canonical(word)}`;
    const suggest = async (): Promise<string[]> =>
      (await dictionaryFor(language, options, output)).suggest(canonical(word)).slice(0, most);
    const suggestions = suggested.get(key) ?? (most > 0 ? await output.cache(key, suggest) : []);
    suggested.set(key, suggestions);
    const advice =
      suggestions.length > 0 ? ` Did you mean ${suggestions.map((one) => `"${one}"`).join(" or ")}?` : "";
    output.error(`Unknown word "${word}".${advice}`, { rule: "spelling", at: place });
    lines.add(
      `${place.file}:${place.line}:${place.column}: ${word}${suggestions.length > 0 ? ` (${suggestions.join(", ")})` : ""}\n`,
    );
  }
  output.write("output.txt", [...lines].join(""));
}

export function createBuilder(options: SpellingOptions): Builder {
  return defineBuilder<Finding[]>({
    // So that what is only for the website is checked too.
    format: "html",
    writePage: (tree, output) => checkPage(tree, output, options),
    writeSite: (output) => report(output, options),
  });
}
