import fc from "fast-check";
import { expect, test } from "vitest";
import { bitOfSign, signOf, signsOfBits } from "../src/format.js";
import { Numbering } from "../src/numbering.js";
import { visitWords, wordsOf } from "../src/words.js";

const text = fc.string({ unit: fc.constantFrom(..."ab Z_9-.\né\u0301—潮汐の𠮷😀ไ"), maxLength: 40 });

test("the quick way through a text finds the words that the pattern does", () => {
  fc.assert(
    fc.property(text, (text) => {
      const words: string[] = [];
      visitWords(text, (start, end) => words.push(text.slice(start, end)));
      expect(words).toEqual(wordsOf(text));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a word keeps its number, wherever it stands and however many follow", () => {
  const numbering = new Numbering();
  const words = Array.from({ length: 5000 }, (_, index) => `w${index}`);
  expect(words.map((word) => numbering.of(word))).toEqual([...words.keys()]);
  expect(words.map((word) => numbering.of(`<${word}0>`, 1, word.length + 1))).toEqual([...words.keys()]);
  expect(numbering.words).toEqual(words);
});

test("a set of signs survives as bits", () => {
  const signs = [..."abcdefghijklmnopqrstuvwxyz"].map(signOf);
  const bits = signs.reduce((all, sign) => all | bitOfSign(sign.charCodeAt(0)), 0);
  expect(new Set(signsOfBits(bits))).toEqual(new Set(signs));
  expect(bitOfSign(0x20)).toBe(0);
});
