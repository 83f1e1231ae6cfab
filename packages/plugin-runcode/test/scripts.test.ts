import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { findProgram, need } from "../../../test/support/programs.js";
import { run } from "../../../test/support/project.js";

const cwd = fileURLToPath(new URL("../assets", import.meta.url));

test.for([
  ["shellcheck", ["guard.sh", "shell.sh"]],
  ["mypy", ["--strict", "--no-error-summary", "--cache-dir=/dev/null", "shedu_driver.py", "shedu_inputs.py"]],
] as const)("%s finds no fault in the scripts that run examples", async ([name, parameters], context) => {
  const program = need(context, findProgram(name), name);
  expect(await run(program, [...parameters], { cwd })).toEqual({ code: 0, stdout: "", stderr: "" });
});
