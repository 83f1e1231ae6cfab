import fc from "fast-check";

// For a long run: FUZZ_SEED=100 FUZZ_ROUNDS=50 npx vitest run fuzz
const firstSeed = Number(process.env.FUZZ_SEED ?? 1);
export const SEEDS = Array.from(
  { length: Number(process.env.FUZZ_ROUNDS ?? 1) },
  (_, index) => firstSeed + index,
);

/** Names that every object has, and numbers and signs at the edge of what a parser expects. */
const ODD_TOKENS = [
  "constructor",
  "__proto__",
  "0",
  "-1",
  "99999999999",
  "%",
  "\\",
  "\t",
  "\n\n",
  "😀",
  "..",
  "/",
  '""',
];

/** A text in which a few words and signs are dropped, doubled, moved or replaced. */
export function damaged(text: string): fc.Arbitrary<string> {
  const tokens = text.match(/\w+|./gsu) ?? [];
  const place = fc.nat(tokens.length - 1);
  const edit = fc.tuple(
    place,
    fc.nat(3),
    fc.array(fc.constantFrom(...tokens, ...ODD_TOKENS, ...ODD_TOKENS), { maxLength: 2 }),
  );
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce((all, [at, count, added]) => all.toSpliced(at, count, ...added), tokens).join(""),
    );
}

/** Plain data in which one value is of another type, or missing. */
export function mistyped(data: unknown): fc.Arbitrary<unknown> {
  const odd = fc.constantFrom<unknown>(
    null,
    true,
    0,
    "",
    "constructor",
    "%",
    "../..",
    "[",
    [],
    {},
    [null],
    [[1]],
    { a: 1 },
  );
  if (typeof data !== "object" || data === null || Object.keys(data).length === 0) return odd;
  const parts = Object.entries(data).map(([key, value]) => ({
    weight: JSON.stringify(value).length,
    arbitrary: mistyped(value).map((part) =>
      Object.assign(Array.isArray(data) ? [] : {}, data, { [key]: part }),
    ),
  }));
  return fc.oneof({ weight: 12, arbitrary: odd }, ...parts);
}

export const sampled = <Value>(arbitrary: fc.Arbitrary<Value>, seed: number, numRuns: number): Value[] =>
  fc.sample(arbitrary, { seed, numRuns, unbiased: true });

/** What only a fault in the code would put into a message. */
export const SIGNS_OF_A_BUG =
  /\[(?:plugin-failure|unhandled-node)\]|\bundefined\b|NaN|\[object |Cannot read properties|is not (?:a function|iterable)|call stack/;
