import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { FORMS } from "../support/saved-forms.js";
import { DIALECTS, filled, NAMED_FILES } from "./dialect-pieces.js";
import { filesOf, SAMPLES } from "./samples.js";

const cases = [
  ...Object.entries(DIALECTS).map(([name, { markdown, pieces }]) => {
    const word = () => "Déjà";
    const text = `---\ntitle: Café\n---\n\n${pieces.map((piece) => filled(piece, word, word)).join("\n\nA “word”.\n\n")}\n`;
    return {
      name,
      config: { markdown },
      filesAs: (page: string) => ({
        [`${page}.md`]: text.replaceAll("part.txt", `${page}.txt`),
        [`${page}.txt`]: NAMED_FILES["part.txt"],
      }),
    };
  }),
  ...Object.entries(SAMPLES).map(([name, sample]) => ({
    name,
    config: sample.config,
    filesAs: (page: string) => filesOf(sample, sample.textWith("Zoë “€”"), page),
  })),
];

test.each(cases)("$name gives the same page however it was saved", async ({ config, filesAs }) => {
  const forms = [String, ...Object.values(FORMS)];
  const files = forms.flatMap((save, index) =>
    Object.entries(filesAs(`saved${index}`)).map(([path, text]) => [path, save(text)]),
  );
  const site = await buildSite(
    { ...NAMED_FILES, ...Object.fromEntries(files), "index.md": "" },
    { ...config, builder: "doctree" },
  );
  const [plain, ...others] = forms.map((_, index) =>
    JSON.stringify(
      site.tree(`saved${index}`),
      (key, value) => {
        // The pages of one site share their labels, and go on with each other's numbers.
        if (key === "position" || key === "anchor") return undefined;
        return typeof value === "string"
          ? value
              .replace(/(?:saved|Figure |^)\d+/gi, "")
              .replace(/\s+/g, " ")
              .trimEnd()
          : value;
      },
      1,
    ),
  );
  expect(plain).toMatch(/Déjà|Zoë/);
  for (const [index, form] of Object.keys(FORMS).entries()) expect(others[index], form).toEqual(plain);
});

test.each([
  ["a catalog", (text: string) => text.replace("UTF-8", "ISO-8859-2")],
  ["Python", (text: string) => `# -*- coding: iso-8859-2 -*-\n${text}`],
  ["BibTeX", (text: string) => `% Encoding: ISO-8859-2\n${text}`],
] as const)("%s is read in the encoding that it declares", async (name, declare) => {
  const sample = SAMPLES[name];
  const text = declare(sample.textWith("\xa3\xf3d\xbc"));
  const files = { ...filesOf(sample, ""), [sample.file]: Buffer.from(text, "latin1") };
  const site = await buildSite(files, { ...sample.config, builder: "doctree" });
  expect(JSON.stringify(site.tree())).toContain("Łódź");
});
