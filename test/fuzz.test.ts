import fc from "fast-check";
import { blocks } from "shedu/blocks";
import { blog } from "shedu/blog";
import { cmdref } from "shedu/cmdref";
import { epkg } from "shedu/epkg";
import { graphviz } from "shedu/graphviz";
import { buildSite } from "shedu/testing";
import { todo } from "shedu/todo";
import { expect, test } from "vitest";
import { doctest } from "../packages/builder-doctest/src/index.js";
import { domains } from "../packages/domains/src/index.js";
import { OWN_DIRECTIVES } from "../packages/reader-rst/src/directives/own-directives.js";
import { sphinxMarkup } from "../packages/sphinx-markup/src/index.js";
import { standard } from "../packages/standard/src/index.js";
import { BUILDERS } from "./support/builders.js";
import { CALLED_FILES, callsOf } from "./support/markup-calls.js";

// For a long run: FUZZ_SEED=100 FUZZ_ROUNDS=50 npx vitest run test/fuzz.test.ts
const firstSeed = Number(process.env.FUZZ_SEED ?? 1);
const rounds = Number(process.env.FUZZ_ROUNDS ?? 1);
const CALLS_PER_PAGE = 12;

const plugins = [
  blocks(),
  blog(),
  cmdref(),
  graphviz(),
  epkg({
    links: { a: ["https://example.org/", ["https://example.org/{0}", 1]] },
    roles: { pr: "https://example.org/%s" },
  }),
  todo({ include: true }),
];
const all = [domains(), standard(), sphinxMarkup(), doctest(), ...plugins];
const directives = Object.assign({}, ...all.map((plugin) => plugin.directives));
const roles = Object.assign({}, ...all.map((plugin) => plugin.roles));
/** These the reStructuredText reader runs itself. A substitution's definition is a directive after a name. */
const rstDirectives = Object.fromEntries([
  ...[...OWN_DIRECTIVES].map(([name, { options = [] }]) => [
    name,
    { argument: true, options: Object.fromEntries(options.map((key) => [key])) },
  ]),
  ...["replace", "unicode", "date", "image", "raw", "note"].map((name) => [
    `|a| ${name}`,
    directives[name] ?? { argument: true },
  ]),
]);

function pagesOf(syntax: "md" | "rst", seed: number): Array<[string, string]> {
  const calls = callsOf(syntax === "rst" ? { ...directives, ...rstDirectives } : directives, roles, syntax);
  const [texts = []] = fc.sample(
    fc.tuple(...calls).chain((made) => fc.shuffledSubarray(made, { minLength: made.length })),
    { seed, numRuns: 1, unbiased: true },
  );
  return Array.from({ length: Math.ceil(texts.length / CALLS_PER_PAGE) }, (_, index) => [
    `${syntax}${index}.${syntax}`,
    texts.slice(index * CALLS_PER_PAGE, (index + 1) * CALLS_PER_PAGE).join("\n\n"),
  ]);
}

const cases = Array.from({ length: rounds }, () => BUILDERS)
  .flat()
  .map((builder, index) => ({ builder, seed: firstSeed + index }));

test.each(cases)(
  "random calls of every directive and role get only messages for authors, each at a place ($builder, seed $seed)",
  async ({ builder, seed }) => {
    const pages = Object.fromEntries([...pagesOf("md", seed), ...pagesOf("rst", seed)]);
    const site = await buildSite(
      { ...CALLED_FILES, ...pages, "index.md": "# Home\n\n:::toctree\n*\n:::" },
      { builder, plugins, exec: false, url: "https://example.org/" },
    );
    const isFault = (message: string) =>
      !/^[^:]+:[1-9]\d*:[1-9]\d*: /.test(message) ||
      /\[(plugin-failure|unhandled-node)\]|undefined|NaN|\[object |Cannot read properties/.test(message);
    const withSource = (message: string) => {
      const [file = "", line] = message.split(":");
      return [message, ...(pages[file]?.split("\n").slice(Number(line) - 1, Number(line) + 5) ?? [])].join(
        "\n",
      );
    };
    expect(site.messages.filter(isFault).map(withSource)).toEqual([]);
    expect(site.files).not.toEqual([]);
  },
);
