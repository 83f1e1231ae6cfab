import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { expectClose } from "./close.js";
import { OPERATIONS, withoutLatex } from "./operations.js";

const FOLDER = new URL("reference/", import.meta.url);

/** Frozen, so that a function that changes its arguments throws. */
const frozen = (_: string, value: unknown) => Object.freeze(value);

describe.each(readdirSync(FOLDER).filter((name) => name.endsWith(".json")))("%s", (file) => {
  const { cases, tolerance: usual } = JSON.parse(readFileSync(new URL(file, FOLDER), "utf8"), frozen);
  for (const { name, op, input, expected, tolerance = usual } of cases) {
    test(`${op}: ${name}`, () => {
      expect(Object.keys(OPERATIONS)).toContain(op);
      const run = () => OPERATIONS[op](input, { expected, tolerance });
      if (expected?.error) expect(run).toThrow(RangeError);
      else
        expectClose(
          run(),
          expected?.rst ? { ...expected, rst: withoutLatex(expected.rst) } : expected,
          tolerance,
        );
    });
  }
});
