import { expect, test } from "vitest";
import { typedIn } from "../browser/sessions.js";

test.for([
  ["console", "$ a \\\n  -b\nout\n$ c", "a \\\n  -b\nc"],
  ["console", "$ cat <<END > f\n$ it's\nEND\nout\n$ ls", "cat <<END > f\n$ it's\nEND\nls"],
  ["console", "$ cat <<-'A' <<\"B\"\n> 1\n> A\n> 2\n> B\n2", "cat <<-'A' <<\"B\"\n1\nA\n2\nB"],
  ["console", "$ cat <<< word\nword\n$ echo $((1 << 2))\n4", "cat <<< word\necho $((1 << 2))"],
  ["console", '$ git commit -m "One\n\nTwo"\n[main 1]', 'git commit -m "One\n\nTwo"'],
  ["console", "$ ls |\n  sort &&\n  true\na", "ls |\n  sort &&\n  true"],
  ["console", "$ for x in 1; do\n> echo done\n> done\n1", "for x in 1; do\necho done\ndone"],
  ["console", "$ npm test # it's quick\n> kettle@1 test", "npm test # it's quick"],
  ["console", "$ echo it's\nout\n$ ls", "echo it's\nls"],
  ["console", "# As yourself:\n(venv) me@host:~/a$ ls\nout", "ls"],
  ["sh-session", "# apt update\nDone", "apt update"],
  ["console", "PS C:\\> dir\nout", "dir"],
  ["bash", "$ ls\nout", "ls"],
  ["pycon", ">>> def f():\n...     pass\n...\n>>> f()\nout\n... more", "def f():\n    pass\n\nf()"],
  ["", ">>> 1 + 1\n2", "1 + 1"],
  ["ipython", "In [1]: (1 +\n   ...: 1)\nOut[1]: 2", "(1 +\n1)"],
])("of the %s session %j, only what was typed is copied", ([language, code, typed]) => {
  expect(typedIn(code, language)).toBe(typed);
});

test.for([
  ["python", '"""\n>>> f()\n"""'],
  ["bash", "# Install\nnpm install"],
  ["console", "no prompt"],
  ["php", "$ x"],
])("the %s code %j is copied whole", ([language, code]) => {
  expect(typedIn(code, language)).toBe(code);
});
