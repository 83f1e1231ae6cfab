import type { Node, Root } from "@shedu/doctree";
import { type Destination, indent, stack, type TableMemo } from "@shedu/writing";
import type { Anchors } from "./anchors.js";
import type { Definitions } from "./definitions.js";
import type { Paths } from "./links.js";

export interface State extends Destination {
  readonly tree: Root;
  readonly paths: Paths;
  readonly levels: ReadonlyMap<Node, number>;
  readonly anchors: Anchors;
  readonly definitions: Definitions;
  readonly tables: TableMemo;
  /** One level of indentation. */
  readonly step: number;
  /** The columns that are left. */
  readonly width: number;
}

export const narrower = (state: State, columns = state.step): State => ({
  ...state,
  width: state.width - columns,
});

/** An empty comment. It ends what is before it, and stands in for content that may not be missing. */
export const NOTHING = "..";

export type Options = Record<string, string | number | false | null | undefined>;

export function directive(
  head: string,
  options: Options,
  content: readonly string[],
  { step }: State,
): string[] {
  const fields = Object.entries(options).flatMap(([name, value]) =>
    value || value === 0 ? `:${name}: ${value}` : [],
  );
  return stack([[`.. ${head}`.trimEnd(), ...indent(fields, step)], indent(content, step)]);
}
