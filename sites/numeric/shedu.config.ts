import { defineConfig } from "shedu";
import { apidoc } from "shedu/apidoc";
import { blocks } from "shedu/blocks";
import { blog } from "shedu/blog";
import { cite } from "shedu/cite";
import { epkg } from "shedu/epkg";
import { graphviz } from "shedu/graphviz";
import { notebook } from "shedu/notebook";
import { runcode } from "shedu/runcode";
import { sqltable } from "shedu/sqltable";
import { todo } from "shedu/todo";

const LIBRARY = "../../packages/numeric/src/index.ts";

export default defineConfig({
  title: "Numerical methods",
  html: {
    links: [
      { title: "Course", page: "normalization" },
      { title: "Library", page: "api/index" },
      { title: "Blog", page: "blog/index" },
    ],
    styles: ["plots.css"],
    // The generated equations are an array of fractions, which would touch.
    macros: { "\\arraystretch": "1.8" },
    footer: "Built by Shedu.",
  },
  plugins: [
    apidoc({ entryPoints: { numeric: LIBRARY }, pages: "api", groupBy: "source" }),
    runcode({ alias: { "shedu/numeric": LIBRARY }, timeout: 120 }),
    blocks(),
    blog({ title: "Blog" }),
    epkg({
      links: {
        mathjs: "https://mathjs.org/",
        "ml-matrix": "https://github.com/mljs/matrix",
        "Observable Plot": "https://observablehq.com/plot/",
        numpy: ["https://numpy.org/", ["https://numpy.org/doc/stable/reference/generated/numpy.{0}.html", 1]],
        sklearn: [
          "https://scikit-learn.org/",
          ["https://scikit-learn.org/stable/modules/generated/sklearn.{0}.html", 1],
        ],
      },
    }),
    cite({ files: ["works.bib"], style: "author-year" }),
    notebook({ galleries: [{ from: "gallery" }] }),
    graphviz(),
    sqltable({ connection: "sqlite:///benchmark/results.ts" }),
    todo({ include: true }),
  ],
});
