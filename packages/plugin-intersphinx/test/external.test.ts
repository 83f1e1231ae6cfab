import { intersphinx } from "shedu/intersphinx";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";

test("an external role looks only in other sites, or in the one that it names", async () => {
  const shared = ".. _setup:\n\nSetup\n=====\n\n.. py:class:: tea.Pot\n\n";
  const inventory = (await buildSite({ "index.rst": shared })).bytes("objects.inv");
  const roles = [
    ":external:ref:`setup` :external+two:std:ref:`there <setup>` :external:py:class:`~tea.Pot`",
    ":external+two:doc:`index` :external+one:func:`gone`",
  ];
  const sites = Object.fromEntries(
    ["one", "two"].map((name) => [name, { url: `https://${name}.example/`, inventory: "a.inv" }]),
  );
  const site = await buildSite(
    { "index.rst": "", "a/b.rst": `${shared}${roles.join(" ")}`, "a.inv": inventory },
    { plugins: [intersphinx({ sites })] },
  );
  expect(
    [...site.main("a/b").matchAll(/href="https:..(.*?)".*?>(.*?)<\/a>/g)].map((match) => match.slice(1)),
  ).toEqual([
    ["one.example/index.html#setup", "Setup"],
    ["two.example/index.html#setup", "there"],
    ["one.example/index.html#tea.Pot", "<code>Pot</code>"],
    ["two.example/index.html", "Setup"],
  ]);
  expect(site.messages).toEqual([expect.stringContaining('The site "one" has no "gone"')]);
});
