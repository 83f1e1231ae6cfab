import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { programoutput } from "shedu/programoutput";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { findProgram, need } from "../../../test/support/programs.js";
import { CLI, project } from "../../../test/support/project.js";

async function shown(text: string, options = {}, config = {}) {
  const files = { "index.rst": text, "data/a.txt": "in data" };
  const site = await buildSite(files, { plugins: [programoutput(options)], ...config });
  return {
    text: site
      .main()
      .replace(/<[^>]*>/g, "")
      .trim(),
    messages: site.messages,
  };
}

test.for([
  [".. program-output:: printf '%s|' \"a b\" $HOME", "a b|$HOME|"],
  [".. command-output:: echo a\n   :extraargs: b", "$ echo a\na b"],
  [".. program-output:: echo a >&2; echo b; exit 3\n   :shell:\n   :returncode: 3", "a\nb"],
  [".. program-output:: echo a >&2; echo b\n   :shell:\n   :nostderr:", "b"],
  [".. program-output:: cat a.txt\n   :cwd: data\n   :caption:", "Listing 1: cat a.txt\n\nin data"],
  [".. program-output:: seq 5\n   :ellipsis: 1,-1", "1\n...\n5"],
  [".. program-output:: seq 5\n   :ellipsis: 2", "1\n2\n..."],
  [".. program-output:: pwd", "."],
])("%j shows %j", async ([source, text]) => {
  expect(await shown(source)).toEqual({ text, messages: [] });
});

test.for([
  ["false", "warning: This command ended with the status 1"],
  ["no-such-program", 'warning: There is no program "no-such-program"'],
  ["sleep 60", "error: This command was stopped after 0.5 s"],
  ["yes", "error: This command was stopped after 100 bytes"],
  ["echo 'a", "never closed"],
])("%s is reported at its line", async ([command, message]) => {
  const timeout = command.startsWith("sleep") ? 0.5 : 30;
  const { messages } = await shown(`\n.. program-output:: ${command}`, { timeout, outputLimit: 100 });
  expect(messages).toEqual([expect.stringMatching(new RegExp(`^index.rst:2:1: .*${message}`))]);
});

test("nothing runs under --no-exec, and the command shows", async () => {
  expect(await shown(".. program-output:: false", {}, { exec: false })).toEqual({
    text: "$ false",
    messages: [],
  });
});

test("a Python program runs again when what it read has changed, and any other on every build", (context) => {
  // Not a version manager's shell script, which is a program like any other.
  const found = need(context, findProgram("python3"), "python3");
  const python = spawnSync(found, ["-c", "import sys; print(sys.executable)"]).stdout.toString().trim();
  const site = project({
    "shedu.config.ts":
      'import { programoutput } from "shedu/programoutput"; export default { plugins: [programoutput()] };',
    "index.md": `::program-output[${python} tool.py]\n\n::program-output[cat b.txt]`,
    "tool.py": "import os, part\nprint(part.word, open('a.txt').read(), os.urandom(8).hex())",
    "part.py": "word = 'one'",
    "a.txt": "two",
    "b.txt": "three",
  });
  const build = (changes = {}) => {
    site.write(changes);
    spawnSync(process.execPath, [CLI, "build", ".", "-b", "text", "-o", "../out"], { cwd: site.path(".") });
    return readFileSync(site.path("../out/index.txt"), "utf8").match(/\w+/g) ?? [];
  };
  const [, , random] = build();
  expect(build({ "b.txt": "3" })).toEqual(["one", "two", random, "3"]);
  expect(build({ "a.txt": "2" }).slice(0, 2)).toEqual(["one", "2"]);
  expect(build({ "part.py": "word = 1" })[0]).toBe("1");
  expect(build({ "tool.py": "print('new')" })[0]).toBe("new");
});
