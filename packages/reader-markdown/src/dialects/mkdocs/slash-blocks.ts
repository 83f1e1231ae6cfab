import { type Block, type Inline, type Node, type NodeOf, n } from "@shedu/doctree";
import type { BlockRule } from "../../dialect.js";
import type { Values } from "../../front-matter.js";
import { parseBlocks } from "../../parse-blocks.js";
import { type Reading, warn } from "../../reading.js";
import { boxOf, markupIn, tabOf } from "./boxes.js";
import { yamlOptions } from "./yaml-options.js";

const OPENING = /(\/{3,}) *([\w-]+)(?: *\|(?: *(\S(?:.*\S)?))?)?[ \t]*(?![^\n])/dy;
const CLOSING = /(\/{3,})[ \t]*(?![^\n])/y;

function blocksOf(name: string, title: Inline[], options: Values, body: Block[], reading: Reading): Block[] {
  const classes = typeof options.type === "string" ? [options.type] : [];
  switch (name) {
    case "tab":
      return [tabOf(title, body, { isNew: options.new === true, selected: options.select === true })];
    case "details":
      return [boxOf({ classes, title, folding: options.open ? "open" : "closed" }, body, reading)];
    case "admonition":
      return [boxOf({ classes, title }, body, reading)];
    case "caption":
    case "figure-caption":
    case "table-caption":
      return [n.container({ classes: ["caption"] }, body)];
    case "define":
    case "html":
      return body;
    default:
      return [boxOf({ classes: [name], title }, body, reading)];
  }
}

/** `/// name | Title`, options in YAML that are indented under it, and a body as far as `///`. */
export const slashBlock: BlockRule = {
  starts: "/",
  open({ cursor: opening, start }) {
    const found = opening.match(OPENING);
    if (!found) return undefined;
    const [, fence, name = ""] = found;
    const { indent } = opening;
    let isClosed = false;
    return {
      takes(cursor) {
        cursor.skipIndent(indent);
        isClosed = cursor.indent < 4 && cursor.match(CLOSING)?.[1] === fence;
        return isClosed ? "last" : "more";
      },
      read(lines, reading) {
        if (!isClosed)
          warn(reading, start, "unclosed-fence", `This block is never closed: end it with ${fence}`);
        const rest = lines.slice(1, isClosed ? -1 : undefined);
        const end = rest.findIndex((line) => !/^ {4,}\S/.test(reading.source.slice(line)));
        const options = yamlOptions(rest.splice(0, end < 0 ? rest.length : end), reading);
        return blocksOf(name, markupIn(found, 3, reading), options, parseBlocks(rest, reading), reading);
      },
    };
  },
};

/** A caption block belongs to the block before it. */
export function captioned(subject: Node, next: Node): NodeOf<"figure"> | undefined {
  const [words, ...legend] =
    next.type === "container" && next.classes?.[0] === "caption" ? next.children : [];
  if (words?.type !== "paragraph") return undefined;
  const kind = subject.type === "table" || subject.type === "code" ? subject.type : "figure";
  return {
    ...n.figure({ kind, caption: words.children }, subject as Block, legend),
    position: subject.position,
  };
}
