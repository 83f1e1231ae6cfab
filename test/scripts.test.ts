import { expect, test } from "vitest";
import { findProgram, need } from "./support/programs.js";
import { REPOSITORY, run } from "./support/project.js";

test.for([
  ["shellcheck", "sh", []],
  ["mypy", "py", ["--strict", "--no-error-summary", "--cache-dir=/dev/null", "--no-site-packages"]],
] as const)("%s finds no fault in the scripts that packages ship", async ([name, suffix, flags], context) => {
  const program = need(context, findProgram(name), name);
  const command = `"$0" "$@" packages/*/assets/*.${suffix}`;
  expect(await run("/bin/sh", ["-c", command, program, ...flags], { cwd: REPOSITORY })).toEqual({
    code: 0,
    stdout: "",
    stderr: "",
  });
});
