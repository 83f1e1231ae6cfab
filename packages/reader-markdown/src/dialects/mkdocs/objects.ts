// mkdocstrings and mkautodoc, in the terms of `shedu/autodoc`.

import { type Call, n } from "@shedu/doctree";
import { isDefined } from "../../definitions.js";
import type { BlockRule, InlineRule } from "../../dialect.js";
import { type Reading, type Report, warn } from "../../reading.js";
import { parseFragment } from "../../restore/inlines.js";
import { identifierOf } from "../../scan/reference-labels.js";
import { type Line, matchAt } from "../../source.js";
import { tableIn } from "../common/values.js";
import { autodocOptionsOf } from "./autodoc-options.js";
import { indentedBlock } from "./indented.js";
import { yamlOptions } from "./yaml-options.js";

const OBJECT = /(?:#{1,6} +)?::: +([\p{L}_][\p{L}\d_.-]*)[ \t]*(?![^\n])/uy;
const TARGET = /\[([\p{L}_][\p{L}\d_.:-]*)?\]/uy;

function optionsIn(body: Line[], reading: Reading, report: Report): Call["options"] {
  const text = reading.source.join(body);
  if (/^\s*:(?:docstring|members):/.test(text)) {
    const members = /:members:(.*)/.exec(text)?.[1]?.trim();
    return {
      members: members ?? false,
      "undoc-members": true,
      "member-order": members ? "bysource" : undefined,
    };
  }
  const { handler = "python", options, selection, rendering } = yamlOptions(body, reading);
  if (handler !== "python") report(`Shedu reads only the handler "python", and not "${handler}".`);
  return autodocOptionsOf({ ...tableIn(selection), ...tableIn(rendering), ...tableIn(options) }, (name) =>
    report(`The option "${name}" has no effect in Shedu.`),
  );
}

/** `::: package.module.name`, with its options under it. It may be typed as a heading. */
export const pythonObject: BlockRule = {
  starts: ":#",
  open(line) {
    const [typed, argument] = line.cursor.match(OBJECT) ?? [];
    if (!typed) return undefined;
    return indentedBlock(line, (body, reading) => {
      const options = optionsIn(body, reading, (message) =>
        warn(reading, line.start, "unknown-option", message),
      );
      return [{ ...n.directive("autoobject", { argument, options }), source: typed }];
    });
  },
};

/** `[text][name]` and `[name][]`, where no link is defined by that name. `grid[row][column]` is text. */
export const autoReference: InlineRule = {
  opening: "(?<![\\w!\\]])\\[",
  hint: "\\]\\[",
  find({ text, start, closingBracket }, reading) {
    const close = closingBracket(start) ?? text.length;
    const [target, named] = matchAt(TARGET, text, close + 1) ?? [];
    const label = named ?? text.slice(start + 1, close);
    const name = label.replace(/^`+|`+$/g, "");
    const end = close + 1 + (target?.length ?? 0);
    if (
      !target ||
      !/^[\p{L}\d_.:-]+$/u.test(name) ||
      text[end] === "(" ||
      isDefined(identifierOf(label), reading)
    )
      return undefined;
    return {
      end,
      inner: { start: start + 1, end: close },
      read: ({ source, lines }, within) => ({
        ...n.role("any", name, { to: name }),
        source,
        children: parseFragment(lines, within),
      }),
    };
  },
};
