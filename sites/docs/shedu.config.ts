import { defineConfig } from "shedu";
import { apidoc } from "shedu/apidoc";
import { autodoc } from "shedu/autodoc";
import { blocks } from "shedu/blocks";
import { blog } from "shedu/blog";
import { cmdref } from "shedu/cmdref";
import { epkg } from "shedu/epkg";
import { graphviz } from "shedu/graphviz";
import { mermaid } from "shedu/mermaid";
import { runcode } from "shedu/runcode";
import { sqltable } from "shedu/sqltable";
import { todo } from "shedu/todo";
import { badge } from "./extending/examples/badge.js";
import { definitions } from "./extending/examples/definitions.js";
import { hello } from "./extending/examples/hello.js";
import { issue } from "./extending/examples/issue.js";
import { openapi } from "./extending/examples/openapi.js";
import { recipe } from "./extending/examples/recipe.js";
import { manual } from "./extensions/manual.js";

export default defineConfig({
  title: "Shedu",
  html: {
    logo: "images/logo.svg",
    favicon: "images/logo.svg",
    links: [
      { title: "Guide", page: "start" },
      { title: "Extending", page: "extending/index" },
      { title: "Reference", page: "configuration" },
    ],
  },
  plugins: [
    manual,
    autodoc({ paths: ["plugins/examples"] }),
    apidoc({
      entryPoints: {
        shedu: "../../packages/cli/src/index.ts",
        "shedu/testing": "../../packages/testing/src/index.ts",
      },
      pages: "api",
    }),
    cmdref(),
    blocks(),
    blog({ path: "plugins/sample-blog", title: "Sample blog" }),
    epkg({
      links: {
        pandas: [
          "https://pandas.pydata.org/",
          ["https://pandas.pydata.org/docs/reference/api/pandas.{0}.html", 1],
        ],
        "*py": ["https://docs.python.org/3/", ["https://docs.python.org/3/library/{0}.html#{0}.{1}", 2]],
      },
      roles: { pr: { url: "https://github.com/nodejs/node/pull/%s", text: "#%s", pattern: /\d+/ } },
    }),
    graphviz(),
    mermaid(),
    runcode(),
    sqltable(),
    todo({ include: true }),
    [hello, issue("https://github.com/nodejs/node"), recipe, definitions, openapi, badge],
  ],
});
