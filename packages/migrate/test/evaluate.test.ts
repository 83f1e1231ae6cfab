import { execFileSync } from "node:child_process";
import { loadParser } from "@shedu/python";
import fc from "fast-check";
import { expect, test } from "vitest";
import { project } from "../../../test/support/project.js";
import { Project } from "../src/python/project.js";
import { Deferred, isKnown } from "../src/python/values.js";
import { sphinx } from "../src/sphinx/importer.js";
import { plain } from "../src/sphinx/settings.js";
import { writeConfig } from "../src/write-config.js";

const parse = await loadParser();

function follow(source: string) {
  const site = project({
    "conf.py": source,
    "../pyproject.toml": '[project]\nname = "a"\nversion = "1.20.3+x"',
  });
  const request = { file: site.path("conf.py"), source: site.source, boundary: site.root, run: false };
  return { site, variables: new Project(request, parse).follow(request.file, "conf").scope.variables };
}

const KNOWN = `
import os.path as p, os
from pathlib import Path
name, (major, minor) = u'Ket' "tle", (1, 2)
table = dict(a=1, **{"b": [None]})
table["b"].append(True); table.update({"c": 2}, d=3); table["e"] = table.get("z", "none")
table.setdefault("a", 9); table.pop("d")
items = ["x", *("y", "z")]
items += ["w"]; items.insert(0, "v"); items.extend(list(table.keys())); items.remove("y")
for word in ("p", "q"):
    if word != "p" and "a" in table:
        items.append(word.upper())
    elif not items:
        items = []
result = [
    f"{name!r} {major}.{minor} {{x}}", "%s-%d%%" % (name, major), "%(a)s" % table,
    "{1}{0}{n}".format("a", "b", n=2), ".".join("1.2.3".split(".")[:2]), "1.2.3".rsplit(".", 1), "a b c".split(" ", 1),
    " a ".strip(), "v1".lstrip("v"), "a$".replace("$", "$&"), name[-1], name[1:3], "" or "b", 1 if name else 2,
    p.abspath(p.join(p.dirname(__file__), os.pardir, "src")), str(Path(__file__).resolve().parents[1] / "src"),
    Path(__file__).parent.name, {"a": 1} | {"b": 2}, table,
]
`;

test("what needs no running has the value that Python gives it", () => {
  const { site, variables } = follow(KNOWN);
  const script = `import json, runpy; v = runpy.run_path(${JSON.stringify(site.path("conf.py"))}); print(json.dumps([v["result"], v["items"]]))`;
  const expected = JSON.parse(execFileSync("python3", ["-c", script], { encoding: "utf8" }));
  expect(["result", "items"].map((name) => plain(variables.get(name)?.value ?? null))).toEqual(expected);
});

test.each([
  ['release.split("+")[0]', "2.0rc1"],
  ['".".join(release.split(".", 2)[:2])', "2.0rc1"],
  ['release.rsplit(".", 1)[0]', "2"],
  ['"v%s" % release + "`$"', "v2.0rc1`$"],
  ['"next" if "rc" in release else release', "next"],
])("%s becomes code that holds for another version", (expression, expected) => {
  const source = `from importlib import metadata\nrelease = metadata.version("a")\nresult = ${expression}`;
  const value = follow(source).variables.get("result")?.value;
  expect(value instanceof Deferred && new Function("packageVersion", `return ${value.text}`)("2.0rc1")).toBe(
    expected,
  );
});

test.each([
  "a = 1\nif unknown():\n  a = 2",
  "a = []\nfor x in unknown():\n  a.append(x)",
  "a = []\nfor x in [1, 2]:\n  if x == 2: break\n  a.append(x)",
  "a = [2, 1]\na.sort()",
  "a = {}\na[unknown()] = 1",
  'a = "%5s" % "x"',
  'from importlib.metadata import version\na = version("another")',
])("nothing is guessed of %j", (source) => {
  const variable = follow(source).variables.get("a");
  expect(variable && isKnown(variable.value) && variable.doubts.length === 0).toBe(false);
});

test("any text gives a config", async () => {
  const site = project({ "conf.py": "" });
  const request = { file: site.path("conf.py"), source: site.source, boundary: site.root, run: false };
  const pieces = String.raw`project,extensions,extlinks, = ,+=,(,),[,],{,},:,',""",\,1,.append,#,f,None,%,if ,for , in `;
  const piece = fc.constantFrom(...pieces.split(","), ",", "\n", "  ");
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 40 }), async (chosen) => {
    site.write({ "conf.py": chosen.join("") });
    return writeConfig(await sphinx.plan(request)).includes("export default defineConfig");
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
