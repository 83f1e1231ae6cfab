import { expect, test } from "vitest";
import { example, needPython, show } from "./examples.js";

/** Puts an example's first line of code on line 40. */
const onLine40 = (language: string, code: string, options = "") =>
  "\n".repeat(37) + example(language, code, options);

test.for([
  ["ts", "interface A {\n  a: 1;\n}\n  throw new RangeError('far');", "43:9", "RangeError: far"],
  ["ts", "const a = 1;\nconst é: = 2;", "41:10", 'SyntaxError: Unexpected "="'],
  ["js", "1;\nsetTimeout(() => null.x);", "41:23", "TypeError: Cannot read properties of null"],
  ["js", "1;\nPromise.reject(new Error('lost'));", "41:16", "Error: lost"],
  ["js", "1;\nthrow 'text';", "41:1", "Uncaught 'text'"],
  ["js", "1;\nprocess.exit(3);", "41:9", "exit status 3"],
  ["js", "1;\nimport './absent.js';", "41:1", "Error: Cannot find module './absent.js'"],
  ["js", "1;\nimport 'absent';", "41:1", "Error: Cannot find package 'absent'"],
  ["js", "1;\nimport { nothing } from 'shedu';", "41:1", "does not provide an export named 'nothing'"],
  ["js", "await new Promise(() => {});", "38:1", "a promise that never settles"],
  ["js", "process.exitCode = 2;", "38:1", "exit status 2"],
  ["js", "process.kill(process.pid, 'SIGKILL');", "38:1", "exit status 137"],
  ["python", "def f():\n    raise KeyError('k')\n\nf()", "41:5", "KeyError: 'k'"],
  ["python", "x = 1\nx = = 2", "41:5", "SyntaxError: invalid syntax"],
  ["python", "import json\njson.loads('{')", "41:1", "JSONDecodeError"],
  ["python", "import sys\nsys.exit(4)", "41:1", "SystemExit: 4"],
  ["python", "pass\ninput()", "41:1", "EOFError"],
  ["sh", "echo a\nfalse\necho b", "41:1", "exit status 1"],
  ["sh", "echo a\n\nexit 5", "42:1", "exit status 5"],
  ["sh", "echo a\nno-such-command", "41:1", "<example>: line 2: no-such-command: command not found"],
  ["sh", "echo a\n\nfi", "42:1", "syntax error"],
] as const)(
  "%s that fails is an error at its true line: %j",
  async ([language, code, place, cause], context) => {
    if (language === "python") needPython(context);
    const site = await show(onLine40(language, code));
    expect(site.exitCode).toBe(1);
    expect(site.messages).toEqual([expect.stringContaining(cause)]);
    expect(site.messages[0]).toMatch(new RegExp(`^index.md:${place}: error: The example failed: `));
    expect(site.outputs.join() + site.messages).not.toMatch(/shedu-(example|test)-|node:internal/);
  },
);

test("a failed example leaves its code and its output on the page, and the others still run", async () => {
  const site = await show(example("js", "console.log(1); boom();") + example("js", "console.log(2)"));
  expect(site.outputs).toEqual(["1\nReferenceError: boom is not defined", "2"]);
  expect(site.main()).toContain("problem");
});

test("an error within an imported file is noted there too", async () => {
  const site = await show(example("ts", 'import { f } from "./lib.js";\nf();'), {
    "lib.ts": "type A = 1;\n\nexport function f(): A {\n  throw new Error('deep');\n}",
  });
  expect(site.messages).toEqual([
    "index.md:4:1: error: The example failed: Error: deep [example-failed]\nlib.ts:4:9: note: it failed here",
  ]);
});

test("a syntax error in an imported file is noted at its line", async () => {
  const site = await show(example("ts", '1;\nimport "./lib.js";'), { "lib.ts": "\nconst = 1;" });
  expect(site.messages).toEqual([expect.stringMatching(/^index.md:4:1: .*SyntaxError.*\nlib.ts:2:7: note/)]);
});

test("an example in an included file, within a list, fails at its line and column there", async () => {
  const site = await show("::include[part.txt]", {
    "part.txt": "- Item\n\n  :::runcode\n  1;\n  boom();\n  :::",
  });
  expect(site.messages[0]).toMatch(/^part.txt:5:3: error: .*\nindex.md:1:1: note: included from here$/);
});

test("a stack that an example prints has its own lines and no others", async () => {
  const site = await show(
    example("ts", "type A = 1;\nfunction f() { console.log(new Error('x').stack); }\nf();"),
  );
  expect(site.outputs).toEqual(["Error: x\n    at f (<example>:2:28)\n    at <example>:3:1"]);
});

test("an added language fails at the line that its message names", async () => {
  const site = await show(onLine40("plain", "true\nfi"), {}, { languages: { plain: "sh" } });
  expect(site.messages).toEqual([expect.stringMatching(/^index.md:41:1: error/)]);
});

test("a missing interpreter is named, and is not what exception expects", async () => {
  const site = await show(example("python", "1", "exception"), {}, { python: "no-such-python" });
  expect(site.messages).toEqual([
    'index.md:1:1: error: Cannot run the example: "no-such-python" was not found. [missing-interpreter]',
  ]);
});

test("exception shows the error, and hide-err leaves it out", async () => {
  const code = "console.log('so far');\nthrow new TypeError('no', { cause: new Error('why') });";
  const site = await show(
    example("js", code, "exception") +
      example("js", code, "exception hide-err") +
      example("sh", "exit 2", "exception"),
  );
  expect(site.messages).toEqual([]);
  expect(site.outputs).toEqual(["so far\nTypeError: no\nCaused by: Error: why", "so far", "[exit status 2]"]);
});

test("a Python traceback names no folder of this machine", async (context) => {
  needPython(context);
  const site = await show(example("python", "import json\njson.loads('{')", "exception"));
  expect(site.outputs[0]).toMatch(/^Traceback.*\n {2}File "<example>", line 2, .*\n {4}json.loads/);
  expect(site.outputs[0]).toContain('File "…/json/decoder.py"');
  expect(site.outputs[0]).not.toContain('"/');
});

test("exception is an error when nothing is thrown", async () => {
  expect((await show(example("js", "1", "exception"))).messages).toEqual([
    'index.md:1:1: error: The example has "exception", but threw nothing. [missing-exception]',
  ]);
});

test.for([
  ["ts", "const x: number = 2;", "x === 2", "x > 2"],
  ["python", "x = 2", "x == 2", "x > 2"],
  ["sh", "x=2", "[ $x = 2 ]", "[ $x = 3 ]"],
] as const)(
  "assert checks each condition in the scope of %s code",
  async ([language, code, holds, fails], context) => {
    if (language === "python") needPython(context);
    const site = await show(
      example(language, code, `assert="${holds}"`) +
        example(language, code, `assert="${holds}&#10;${fails}"`),
    );
    expect(site.messages).toEqual([expect.stringContaining(`Condition '${fails}' failed.`)]);
    expect(site.messages[0]).toMatch(/^index.md:7:1: error/);
  },
);

test("a figure that is no image is an error", async () => {
  expect((await show(example("js", "showFigure('text')"))).messages).toEqual([
    expect.stringContaining("neither SVG nor PNG. [bad-figure]"),
  ]);
});
