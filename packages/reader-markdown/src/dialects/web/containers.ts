import { type Block, type Inline, type NodeOf, n } from "@shedu/doctree";
import type { Dialect, DirectiveLine } from "../../dialect.js";
import type { Reading } from "../../reading.js";
import { boxTitle } from "../common/design.js";
import { scanDirectiveLine } from "../shedu/directive-line.js";

const KINDS = ["note", "info", "tip", "success", "important", "warning", "caution", "danger"];

export const isAdmonition = (name: string): boolean => KINDS.includes(name);

export const admonitionOf = (
  kind: string,
  title: Inline[],
  body: Block[],
  reading: Reading,
): NodeOf<"admonition"> =>
  n.admonition({ kind: kind === "success" ? "tip" : kind, title: boxTitle(kind, title, reading) }, body);

function boxFor({ name, options }: DirectiveLine, groups: readonly string[]): DirectiveLine["box"] {
  const open = options.some((option) => option.name === "open");
  const id = options.find((option) => option.name === "name" || option.name === "id")?.value;
  const anchor = id ? { id } : {};
  if (isAdmonition(name))
    return (title, reading) => ({ ...admonitionOf(name, title, [], reading), ...anchor });
  if (name === "details")
    return (title, reading) => n.collapse({ open, title: boxTitle(name, title, reading), ...anchor }, []);
  return groups.includes(name) ? () => n.container({ classes: [name], ...anchor }, []) : undefined;
}

/** `::: tip Title` and its kin. `groups` only hold their blocks, and any other name is a directive's. */
export const containers =
  (groups: readonly string[] = []): Dialect["directiveLine"] =>
  (line, reading) => {
    const found = reading.source.text.startsWith(":::", line.start) && scanDirectiveLine(line, reading);
    return found ? { ...found, box: boxFor(found, groups) } : undefined;
  };
