import { expect, test } from "vitest";
import { project } from "../../../test/support/project.js";

const CONF = String.raw`
project, author, release = "Tea", "The makers", "2.0"
latex_documents = [("index", "tea.tex", r"Tea \& cake", r"A \and B", "manual")]
latex_elements = {
    "papersize": "letterpaper",
    "fncychap": "x",
    "preamble": r"""\usepackage{a} % \newcommand{\no}{no}
\newcommand{\pa}[1]{\left(#1\right)}\DeclareMathOperator*{\argmin}{argmin}\def\R{\mathbb{R}}""",
}
epub_title = "Tea to go"
man_pages = [("index", "tea", "brews", [author], 8)]
`;

test("init carries over the settings of books and manual pages, and the macros of a preamble", async () => {
  const site = project({ "conf.py": CONF, "index.rst": ":math:`\\argmin_x \\pa{\\R}`" });
  expect((await site.shedu("init")).stdout).toContain(
    "latex_elements: fncychap, since the PDF is not made with LaTeX",
  );
  const config = site.read("shedu.config.ts");
  expect(config).toMatch(
    /file: "tea\.pdf".*title: "Tea & cake".*author: "A, B".*paper: "letter".*title: "Tea to go"/s,
  );
  expect(config).not.toContain("no:");
  for (const builder of ["html", "man"]) expect((await site.shedu("build", "-b", builder)).stderr).toBe("");
  expect(site.read("_build/man/tea.8")).toMatch(/tea \\- brews.*The makers/s);
});
