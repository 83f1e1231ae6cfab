import fc from "fast-check";
import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { damaged, mistyped, SEEDS, SIGNS_OF_A_BUG, sampled } from "../support/damage.js";
import { DIALECTS, filled, NAMED_FILES } from "./dialect-pieces.js";
import { filesOf, notebookWith, SAMPLES, type Sample, worksWith } from "./samples.js";

/** Builds each text as a page of one site, and gives the messages that are no use to an author, with their texts. */
async function faultsIn(texts: string[], sample: Omit<Sample, "textWith">) {
  const files = texts.map((text, index) => filesOf(sample, text, `p${index}`));
  const site = await buildSite(Object.assign({ ...NAMED_FILES, "index.md": "" }, ...files), {
    ...sample.config,
    builder: "doctree",
    exec: false,
  });
  const isFault = (message: string) =>
    !/^[^:]+:[1-9]\d*:[1-9]\d*: /.test(message) || SIGNS_OF_A_BUG.test(message);
  const faults = site.messages
    .filter(isFault)
    .map((message) => [message, texts[Number(/\d+/.exec(message))]]);
  return { site, faults };
}

/** Pieces beside and within one another, in which each word is unique. */
function pagesOf(pieces: string[]): fc.Arbitrary<string> {
  const piece = fc.constantFrom(...pieces);
  return fc.array(fc.tuple(piece, piece), { minLength: 2, maxLength: 5 }).map((pairs) => {
    let count = 0;
    const word = () => `word${count++}z`;
    // A fence cannot hold one of its own length.
    const fits = (outer: string, inner: string) =>
      !/^(?:[:`/]{3}|==)/m.test(inner) || !/^[:`/]{3}/.test(outer);
    return pairs
      .map(([outer, inner]) =>
        filled(outer, word, () => (fits(outer, inner) ? filled(inner, word, word) : word())),
      )
      .join("\n\nBetween.\n\n");
  });
}

describe.each(SEEDS)("seed %i", (seed) => {
  test.each(Object.entries(DIALECTS))(
    "pages in %s lose no word, and damaged ones get only messages for authors",
    async (_, { markdown, pieces }) => {
      const whole = sampled(pagesOf(pieces), seed, 12);
      const texts = [...whole, ...whole.flatMap((text) => sampled(damaged(text), seed, 2))];
      const { site, faults } = await faultsIn(texts, { file: "index.md", config: { markdown } });
      expect(faults).toEqual([]);
      const lost = whole.flatMap((text, index) => {
        const shown = JSON.stringify(site.tree(`p${index}`), (key, value) => (key === "id" ? "" : value));
        return text.match(/word\d+z/g)?.flatMap((word) => (shown.includes(word) ? [] : [[word, text]])) ?? [];
      });
      expect(lost).toEqual([]);
    },
  );

  test.each(Object.entries(SAMPLES))(
    "%s that is damaged gets only messages for authors",
    async (_, sample) => {
      const texts = sampled(damaged(sample.textWith("some words")), seed, 15);
      expect((await faultsIn(texts, sample)).faults).toEqual([]);
    },
  );

  test.each([
    ["a notebook", notebookWith],
    ["CSL JSON", worksWith],
  ] as const)("%s with values of the wrong type gets only messages for authors", async (name, dataWith) => {
    const texts = sampled(mistyped(dataWith("some words")), seed, 15).map((data) => JSON.stringify(data));
    expect((await faultsIn(texts, SAMPLES[name])).faults).toEqual([]);
  });
});
