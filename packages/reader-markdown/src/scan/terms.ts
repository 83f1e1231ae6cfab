import type { Span } from "../source.js";
import type { Container } from "./containers.js";

interface ParagraphLine extends Span {
  /** How many containers' prefixes the line has. A lazy line has fewer than its paragraph. */
  depth: number;
  /** By four columns or more. */
  indented: boolean;
}

export interface Paragraph {
  kind: "paragraph";
  parent: Container | undefined;
  lines: ParagraphLine[];
}

/**
 * Takes from a paragraph the terms of a description that starts within `depth` containers: one for each line.
 * A term that directly follows a description looks at first like a lazy line of that description.
 */
export function takeTerms({ parent, lines }: Paragraph, open: readonly Container[], depth: number): Span[][] {
  let first = 0;
  if (parent !== open[depth - 1]) {
    if (open[depth]?.kind !== "description") return [];
    first = Math.max(1, lines.findLastIndex((line) => line.depth !== depth) + 1);
  }
  while (lines[first]?.indented) first++;

  const terms: Span[][] = [];
  for (const line of lines.splice(first)) {
    if (line.indented || line.depth < depth) terms.at(-1)?.push(line);
    else terms.push([line]);
  }
  return terms;
}
