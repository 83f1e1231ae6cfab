import { existsSync } from "node:fs";
import { expect, type TestContext, test } from "vitest";
import { preview } from "../../../test/support/preview.js";
import { type Files, project } from "../../../test/support/project.js";
import { rebuild } from "../../../test/support/rebuilds.js";
import { built, EXTENSIONS, pythonFor, script, wordsOf } from "./sites.js";

test("a use sees those before it on its page, and nothing of other pages", async (context) => {
  const count = script("seen.append(1)", 'result.append(f"Use {len(seen)}.")');
  const site = await built(context, { "index.rst": count + count, "a.rst": count, "b.rst": count });
  expect(["index", "a", "b"].map((page) => site.main(page).match(/Use \d/g))).toEqual([
    ["Use 1", "Use 2"],
    ["Use 1"],
    ["Use 1"],
  ]);
});

test("an exception, a crash and a hang each lose one use, whose text stays", async (context) => {
  const count = script("seen.append(1)", 'result.append(f"Use {len(seen)}.")');
  const nested = `.. box::\n\n   Kept.\n\n${script("os._exit(3)").replace(/^(?=.)/gm, "   ")}`;
  const text = [
    count,
    script("import broken", "broken.fail()"),
    nested,
    script("time.sleep(600)"),
    count,
    ".. greet:: Ada\n   :times: none",
  ];
  const site = await built(
    context,
    { "index.rst": text.join(""), "broken.py": "def fail():\n    return 1 / 0" },
    { timeout: 8 },
  );
  expect(site.messages).toEqual([
    expect.stringMatching(
      /^index\.rst:6:1: error: The directive "script" failed at broken\.py:2: ZeroDivisionError/,
    ),
    expect.stringMatching(/^index\.rst:15:4: error: .*Python ended with the status 3/),
    expect.stringMatching(/^index\.rst:19:1: error: .*more than 8 s/),
    expect.stringMatching(/^index\.rst:28:1: error: .*Bad option.*times/),
  ]);
  expect(wordsOf(site.main())).toMatch(
    /Use 1\..*broken\.fail\(\).*Tip ?Kept\..*os\._exit\(3\).*time\.sleep.*Use 2\./,
  );
});

test("what is not installed is named, and the other extensions work", async (context) => {
  const files = { "index.rst": ".. greet:: Ada", "faulty.py": "def setup(app):\n    app.nothing()" };
  const site = await built(context, files, { extensions: ["absent", "faulty", "greeting"] });
  expect(site.messages).toEqual([
    expect.stringMatching(/warning: The extension "absent" could not be loaded: .*No module named 'absent'/),
    expect.stringMatching(
      /error: The extension "faulty" could not be loaded at faulty\.py:2: AttributeError/,
    ),
  ]);
  expect(site.main()).toContain("Hello Ada!");
  const without = await built(context, files, { python: "no-such-python" });
  expect(without.messages.join("\n")).toMatch(/There is no "no-such-python"\. Install Python and Sphinx/);
  expect(without.main()).toContain("Ada");
});

/** A site whose `conf.py` leaves a mark whenever it is run. */
function marking(context: TestContext, files: Files) {
  const options = { extensions: ["scripted"], python: pythonFor(context) };
  return project({
    ...EXTENSIONS,
    "conf.py": 'import subprocess\nsubprocess.run(["touch", "../started"])',
    "shedu.config.ts": `import { sphinx } from "shedu/sphinx";\nexport default { plugins: [sphinx(${JSON.stringify(options)})] };`,
    ...files,
  });
}

const SHOWS = {
  "index.rst": "Home",
  "module.rst":
    script("import colours", "result.append(colours.BEST)") +
    script("import colours", "result.append(colours.WORST)"),
  "file.rst": script('result.append(open("data.txt").read())'),
  "colours.py": 'BEST, WORST = "teal", "beige"',
  "data.txt": "first",
};

test("modules and files that a use read are its inputs, and other changes start no Python", async (context) => {
  const site = marking(context, SHOWS);
  await rebuild(site);
  expect((await rebuild(site, { "colours.py": 'BEST, WORST = "teal", "taupe"' })).read).toEqual(["module"]);
  expect(site.page("module")).toContain("taupe");
  expect((await rebuild(site, { "data.txt": "second" })).read).toEqual(["file"]);
  for (const changes of [{}, { "module.rst": `${SHOWS["module.rst"]}More.` }]) {
    site.write({ ...changes, "../started": null });
    expect([(await site.shedu("build")).code, existsSync(site.path("../started"))]).toEqual([0, false]);
  }
  await rebuild(site, { "module.rst": SHOWS["module.rst"].replace("WORST", "WORST * 2") });
  expect(site.page("module")).toContain("taupetaupe");
});

test("--no-exec starts nothing", async (context) => {
  const site = marking(context, SHOWS);
  expect((await site.shedu("build", "--no-exec")).stderr).toContain("not run under --no-exec");
  expect([existsSync(site.path("../started")), site.page("file")]).toEqual([
    false,
    expect.stringContaining("data.txt"),
  ]);
});

test("editing a module that an extension reads updates the preview", async (context) => {
  const site = marking(context, SHOWS);
  const { url } = await preview(site);
  const shown = async () => (await fetch(new URL("module.html", url))).text();
  await expect.poll(shown, { timeout: 60_000 }).toContain("teal");
  site.write({ "colours.py": 'BEST, WORST = "coral", "beige"' });
  await expect.poll(shown, { timeout: 60_000 }).toContain("coral");
});

test("init has the extensions run that Shedu has nothing for, and says so", async (context) => {
  const python = pythonFor(context);
  const site = project({
    ...EXTENSIONS,
    "conf.py": 'extensions = ["greeting", "sphinx.ext.todo"]\ngreeting = "Ahoy"',
    "index.rst": ".. greet:: Ada",
  });
  expect((await site.shedu("init")).stdout).toContain(
    "Building will run conf.py in Python, with Sphinx, for greeting.",
  );
  site.write({
    "shedu.config.ts": site
      .read("shedu.config.ts")
      .replace('sphinx({ extensions: ["greeting"]', `$&, python: "${python}"`),
  });
  expect([(await site.shedu("build", "-W")).stderr, site.page("index")]).toEqual([
    "",
    expect.stringContaining("Ahoy Ada!"),
  ]);
});
