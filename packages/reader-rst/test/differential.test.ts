import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { need } from "../../../test/support/programs.js";
import { python } from "../../builder-rst/test/docutils.js";
import { document, noise } from "./documents.js";
import { type Outline, outlineOf, written } from "./outline.js";

// For a longer search: RST_SEED=7 RST_PAGES=3000.
const sampling = { seed: Number(process.env.RST_SEED ?? 1), numRuns: Number(process.env.RST_PAGES ?? 300) };

async function readAll(texts: string[]) {
  const files = Object.fromEntries(texts.map((text, index) => [`p${index}.rst`, text]));
  const site = await buildSite(files, { builder: "doctree", rst: { smartQuotes: false } });
  return texts.map((text, index) => ({
    text,
    tree: site.tree(`p${index}`),
    // Every page has the same labels, and relative links lead nowhere.
    messages: site.messages.filter(
      (message) => message.startsWith(`p${index}.rst`) && !/\[(duplicate-label|broken-link)\]/.test(message),
    ),
  }));
}

/** Line blocks nest in docutils, and are indented with no-break spaces here. */
const comparable = (outline: Outline[]) => written(outline).replaceAll("\u00a0", "");

test.for([
  ["documents", document],
  ["noise", noise],
] as const)(
  "generated %s: the structure, text, links and ids are those of docutils",
  { timeout: 600_000 },
  async ([, arbitrary], context) => {
    const texts = fc.sample(arbitrary, sampling);
    const script = fileURLToPath(new URL("outline.py", import.meta.url));
    const expected: Array<{ warnings: string; outline: Outline[] }> = JSON.parse(
      execFileSync(need(context, python, "docutils"), [script], {
        input: JSON.stringify(texts),
        encoding: "utf8",
        maxBuffer: 2 ** 28,
      }),
    );
    const differences = (await readAll(texts)).flatMap(({ text, tree, messages }, index) => {
      const { warnings, outline } = expected[index] ?? { warnings: "", outline: [] };
      const [theirs, ours] = [comparable(outline), comparable(outlineOf(tree))];
      const agrees = warnings ? messages.length > 0 : messages.length === 0 && ours === theirs;
      return agrees ? [] : { text, warnings, messages, theirs, ours };
    });
    expect(differences.sort((left, right) => left.text.length - right.text.length).slice(0, 3)).toEqual([]);
    expect(expected.filter(({ warnings }) => !warnings).length).toBeGreaterThan(texts.length / 5);
  },
);

test("no text makes the reader fail or lose a word", { timeout: 600_000 }, async () => {
  for (const { text, tree, messages } of await readAll(
    fc.sample(noise, { ...sampling, seed: sampling.seed + 1 }),
  )) {
    expect(
      messages.filter((message) => message.includes(": error: ")),
      text,
    ).toEqual([]);
    // An anonymous target that nothing uses is reported, and is not shown.
    if (/^[ \t-]*__\s/m.test(text)) continue;
    const shown = written(outlineOf(tree));
    expect(
      (text.match(/w\d+w/g) ?? []).filter((word) => !shown.includes(word)),
      text,
    ).toEqual([]);
  }
});
