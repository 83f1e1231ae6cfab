import { type Block, definePlugin, n, type Reader } from "shedu";

const reader: Reader = {
  suffixes: [".sql"],
  async parse(text, context) {
    const children: Block[] = [];
    let line = 1;
    // Runs of comment lines, and the code between them.
    for (const run of text.split(/((?:^--.*\n?)+)/m)) {
      if (run.startsWith("--")) {
        const prose = { text: run.replace(/^-- ?/gm, ""), place: { line, column: 4 } };
        children.push(...(await context.parse(prose, { syntax: "markdown" })));
      } else if (run.trim()) {
        children.push(n.code({ lang: "sql" }, run.trim()));
      }
      line += run.split("\n").length - 1;
    }
    return { type: "root", children };
  },
};

export const literateSql = definePlugin({ name: "literate-sql", readers: { sql: reader } });
