import { pathToFileURL } from "node:url";
import { cmdref } from "shedu/cmdref";
import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { findProgram, need } from "../../../test/support/programs.js";
import { project, REPOSITORY, run } from "../../../test/support/project.js";
import { rebuild } from "../../../test/support/rebuilds.js";
import { cellsOf, textsOf, xrefsOf } from "../../../test/support/trees.js";

const plugins = [cmdref()];

describe("cmdref", () => {
  test("shows a command's help as an entry that is listed and can be referred to", async () => {
    const files = {
      "index.md": ":cmd[my tool]\n::cmdreflist",
      "a/tool.md": ":::cmdref[my tool]{cmd=\"sh tool.sh 'two words' $HOME\"}\nDoes *it*.\n:::",
      "a/tool.sh": 'printf "%s|" "$@"',
    };
    const site = await buildSite(files, { plugins });
    expect(textsOf(site.tree("a/tool"), "code")).toEqual(["two words|$HOME|--help|"]);
    expect(xrefsOf(site.tree())).toEqual([
      "my tool → a/tool#command-my-tool",
      "my tool → a/tool#command-my-tool",
    ]);
    expect([cellsOf(site.tree()), site.messages]).toEqual([[["my tool", "Does it."]], []]);
  });

  test("runs a Python module", async (context) => {
    need(context, findProgram("python3"), "Python");
    const site = await buildSite(
      {
        "index.md": '::cmdref{title=T cmd="-m tool"}',
        "tool.py": 'import argparse\nargparse.ArgumentParser(prog="t").parse_args()',
      },
      { plugins },
    );
    expect([textsOf(site.tree(), "code")[0], site.messages]).toEqual([
      expect.stringContaining("usage: t [-h]"),
      [],
    ]);
  });

  test("a command that fails is an error at its line, and none runs under --no-exec", async () => {
    const files = { "index.md": "\n::cmdref[no-such-command]" };
    expect((await buildSite(files, { plugins })).messages).toEqual([
      expect.stringMatching(/^index.md:2:\d+: error/),
    ]);
    expect((await buildSite(files, { plugins, exec: false })).messages).toEqual([]);
  });

  test("follows what a script imports", async () => {
    const config = 'import { cmdref } from "shedu/cmdref"; export default { plugins: [cmdref()] }';
    const site = project({
      "shedu.config.js": config,
      "index.md": "::cmdref[t]{cmd=t.ts}",
      "t.ts": 'import text from "./text.js"; console.log(text)',
      "text.ts": 'export default "before"',
    });
    await rebuild(site);
    await rebuild(site, { "text.ts": 'export default "after"' });
    expect(site.page("index")).toContain("after");
  });
});

describe("commandLine", () => {
  const TOOL = `import { commandLine } from "${pathToFileURL(`${REPOSITORY}/dist/cmdref.js`)}";
/**
 * Repeats a word, as :epkg[pandas] would not.
 *
 * More that is no help.
 * @param {string} word - What to repeat.
 * @param {number} times - How often.
 * @param {"upper" | "lower"} [letterCase] - Its case.
 * @param {boolean} newLines - One to a line.
 */
function repeat(word, times = 1 + 1, letterCase, newLines = true) {
  const words = Array(times).fill(letterCase === "upper" ? word.toUpperCase() : word);
  return newLines ? words : words.join(" ");
}
/**
 * Adds numbers.
 * @param {number[]} values - The numbers.
 */
async function addUp(values) {
  return { sum: values.reduce((sum, value) => sum + value), count: values.length };
}
/** Has no help. @param {string} [other] */
const bare = (other) => other;
await commandLine(import.meta.url, process.env.BARE ? { bare } : { repeat, addUp }, { positional: ["word"] });`;

  const call = (parameters: string, env = {}) =>
    run(process.execPath, ["tool.mjs", ...parameters.split(" ")], {
      cwd: project({ "tool.mjs": TOOL }).source,
      env,
    });

  test.each([
    ["repeat a", "a\na\n"],
    ["repeat a --times 3 --letter-case upper --no-new-lines", "A A A\n"],
    ["add-up --values 1 2.5", "sum: 3.5\ncount: 2\n"],
  ])("%s", async (parameters, stdout) => {
    expect(await call(parameters)).toEqual({ code: 0, stdout, stderr: "" });
  });

  test("help comes from the signature and its comment", async () => {
    const { stdout } = await call("repeat --help");
    expect(stdout).toMatch(
      /Usage: tool repeat \[options\] <word>\n\nRepeats a word, as pandas would not\.\n\nArguments/,
    );
    expect(stdout).toMatch(
      /--times <number> +How often\. \(default: 1 \+ 1\)\n +--letter-case <upper\|lower> +Its case/,
    );
  });

  test.each([
    ["repeat a --times many", "Expected a number"],
    ["add-up", "required option '--values"],
    ["repet", "Did you mean repeat?"],
  ])("%s is refused with the exit code 2", async (parameters, message) => {
    expect(await call(parameters)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });

  test("a parameter without a comment is refused", async () => {
    expect((await call("--help", { BARE: "1" })).stderr).toContain('"other" of bare() has no comment');
  });
});
