import { type Builder, defineBuilder } from "@shedu/engine";
import { sectionLevels, simplify, TableMemo } from "@shedu/writing";
import { linesOf } from "./blocks.js";
import type { TextOptions } from "./index.js";

export const createBuilder = ({ width = 80 }: TextOptions): Builder =>
  defineBuilder({
    async writePage(resolved, output) {
      const tree = await simplify(resolved, output, output.pageName);
      const lines = linesOf(tree, { width, levels: sectionLevels(tree), tables: new TableMemo() });
      output.write(`${output.pageName}.txt`, lines.map((line) => `${line}\n`).join(""));
    },
  });
