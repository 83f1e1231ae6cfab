import { type Builder, defineBuilder } from "@shedu/engine";
import {
  type Draft,
  draftPage,
  finishPages,
  type Render,
  sectionLevels,
  stack,
  TableMemo,
} from "@shedu/writing";
import { planAnchors } from "./anchors.js";
import { linesOf } from "./blocks.js";
import { Definitions } from "./definitions.js";
import type { RstOptions } from "./index.js";
import { pathsOf } from "./links.js";

const WIDTH = 79;

export function createBuilder(options: RstOptions): Builder {
  const paths = pathsOf(options);

  const render: Render<string> = (tree, destination) => {
    const levels = sectionLevels(tree);
    const anchors = planAnchors(tree, levels, destination.page);
    const definitions = new Definitions(anchors.names);
    const step = options.indent ?? 3;
    const body = linesOf(tree, {
      ...destination,
      tree,
      paths,
      levels,
      anchors,
      definitions,
      tables: new TableMemo(),
      step,
      width: WIDTH,
    });
    const lines = stack([definitions.roles(), body, definitions.substitutions()]);
    return { content: lines.map((line) => `${line}\n`).join(""), moved: anchors.moved };
  };

  return defineBuilder<Draft<string>>({
    writePage: (tree, output) => draftPage(tree, output, render),
    async writeSite(output) {
      const owners = new Map<string, string>();
      for (const [page, text] of await finishPages(output, render)) {
        const path = paths.file(page);
        const owner = owners.get(path);
        if (owner === undefined) output.write(path, text);
        else
          output.error(`rst.fileTransform gives "${path}" for both "${owner}" and "${page}".`, {
            rule: "output-conflict",
          });
        owners.set(path, owner ?? page);
      }
    },
  });
}
