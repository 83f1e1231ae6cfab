import type { Config } from "shedu";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { SIGNS_OF_A_BUG } from "../support/damage.js";
import { DIALECTS } from "./dialect-pieces.js";
import { filesOf, SAMPLES, type Sample } from "./samples.js";

type Kind = keyof typeof DIALECTS | keyof typeof SAMPLES;
type Case = [kind: Kind, what: string, text: string, message: RegExp, others?: Record<string, string>];

const READERS = {
  ...SAMPLES,
  ...Object.fromEntries(
    Object.entries(DIALECTS).map(([name, { markdown }]) => [
      name,
      { file: "index.md", config: { markdown } },
    ]),
  ),
} as Record<Kind, Pick<Sample, "file" | "pageFor"> & { config: Config }>;

const lines = (count: number, line: (index: number, next: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index, index + 1)}\n`).join("");
/** Files `0.txt`, `1.txt` and so on, each of which names the next twice. */
const doubling = (call: (file: string) => string) =>
  Object.fromEntries(
    Array.from({ length: 30 }, (_, index) => [
      `${index}.txt`,
      index < 29 ? lines(2, () => call(`${index + 1}.txt`)) : "x",
    ]),
  );
const aliases = `    a0: &a0 x\n${lines(12, (level, next) => `    a${next}: &a${next} [${Array(9).fill(`*a${level}`)}]`)}`;
const [NESTED, UNCLOSED, NOTHING] = [/nested more than 100/, /never closed\. \[limit\]/, /^$/];

test.each<Case>([
  ["myst", "deep directives", lines(105, (level) => `${":".repeat(300 - level)}{note}`), NESTED],
  ["myst", "a very long run of backticks", `a {sub}${"`".repeat(40_000)}`, NOTHING],
  ["mkdocs", "deep admonitions", lines(105, (level) => `${"    ".repeat(level)}!!! note`), NESTED],
  ["mkdocs", "aliases that multiply", `/// note\n${aliases}///`, /Cannot read the options: .*alias/],
  ["mkdocs", "many unclosed elements", "<div>\n\n".repeat(1000), NOTHING],
  ["mkdocs", "many unclosed marks", "==a ".repeat(20_000), UNCLOSED],
  [
    "mkdocs",
    "a snippet within itself",
    '```\n--8<-- "a.txt"\n```',
    /form a cycle/,
    { "a.txt": '--8<-- "a.txt"' },
  ],
  [
    "mkdocs",
    "snippets that double",
    '```\n--8<-- "0.txt"\n```',
    /over 1000 snippets/,
    doubling((file) => `--8<-- "${file}"`),
  ],
  [
    "mdbook",
    "includes that double",
    "```\n{{#include 0.txt}}\n```",
    /over 1000 snippets/,
    doubling((file) => `{{#include ${file}}}`),
  ],
  ["mdbook", "a page within itself", "{{#include bad.md}}", /cycle/],
  ["vitepress", "a page within itself", "<!--@include: ./bad.md-->", /cycle/],
  [
    "vitepress",
    "a large file that is shown many times",
    "<<< a.txt\n".repeat(100),
    /more than 64 MiB/,
    { "a.txt": "x".repeat(2 ** 21) },
  ],
  ["vitepress", "many unclosed expressions", "{{ ".repeat(20_000), UNCLOSED],
  ["mdx", "deep components", `${"<Steps>\n".repeat(500)}${"</Steps>\n".repeat(500)}`, NESTED],
  ["mdx", "many unclosed braces", `{\n\n`.repeat(50) + "word ".repeat(50_000), UNCLOSED],
  ["mdx", "a deep expression", `a {${"[".repeat(20_000)}}`, /shown as typed/],
  [
    "mdx",
    "constants that double",
    `export const a0 = "${"x".repeat(2 ** 20)}";\n${lines(50, (index, next) => `export const a${next} = [a${index}, a${index}];`)}\n{a50}`,
    /more than 64 MiB/,
  ],
  ["a notebook", "deep JSON", `{"cells": ${"[".repeat(50_000)}${"]".repeat(50_000)}}`, /not a notebook/],
  [
    "BibTeX",
    "strings that double",
    `@string{a0 = "x"}\n${lines(40, (index, next) => `@string{a${next} = a${index} # a${index}}`)}`,
    /more than 64 MiB/,
  ],
  [
    "BibTeX",
    "a rule of percent signs",
    `@book{a, title = {A}\n${"%".repeat(80)}\n year = 1}`,
    /a comma .* is missing/,
  ],
  [
    "a notebook",
    "an output of millions of escapes",
    JSON.stringify({ cells: [], widgets: '"'.repeat(6e6) }),
    NOTHING,
  ],
  [
    "Python",
    "lists and aliases that double",
    `a0 = ["f"]\nT0 = int\n${lines(60, (index, next) => `a${next} = a${index} + a${index}\nT${next} = dict[T${index}, T${index}]`)}__all__ = a60\ndef f(a: T60): pass`,
    NOTHING,
  ],
  ["Python", "deep brackets", `a = ${"[".repeat(5000)}${"]".repeat(5000)}`, NOTHING],
  [
    "Python",
    "classes that are each other's base",
    "class A(B): pass\nclass B(A): pass\nC = D\nD = C",
    NOTHING,
  ],
])("%s with %s is read or refused, and the other pages build", async (kind, _, text, message, others) => {
  const reader = READERS[kind];
  const site = await buildSite(
    { ...filesOf(reader, text, "bad"), ...others, "index.md": "Fine" },
    { ...reader.config, builder: "doctree" },
  );
  expect(site.messages.join("\n")).toMatch(message);
  expect(site.messages.filter((text) => SIGNS_OF_A_BUG.test(text))).toEqual([]);
  expect(site.text(site.files.find((file) => file.startsWith("index.")) ?? "")).toContain("Fine");
});
