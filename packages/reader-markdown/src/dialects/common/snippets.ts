import { type Block, n, type Place } from "@shedu/doctree";
import { didYouMean, InputError, type Parsing } from "@shedu/engine";
import { countCopied } from "./limits.js";

/** The lines that start and end a region of a file. In each, the first group is its name. */
export interface Markers {
  start: RegExp;
  end: RegExp;
}

/** A file, from the source folder, or a part of it. */
export interface Wanted {
  file: string;
  region?: string;
  /** The region is every stretch of that name, and not only the first. */
  repeats?: boolean;
  /** Counted from 1, with both ends. */
  ranges?: ReadonlyArray<readonly [first: number, last: number]>;
}

export interface SnippetLine {
  number: number;
  text: string;
}

export const isMarker = ({ text }: SnippetLine, { start, end }: Markers): boolean =>
  start.test(text) || end.test(text);

function regionOf(
  lines: SnippetLine[],
  { file, region = "", repeats }: Wanted,
  markers: Markers,
): SnippetLine[] {
  const stretches: SnippetLine[][] = [];
  let open: SnippetLine[] | undefined;
  for (const line of lines) {
    if (!open && markers.start.exec(line.text)?.[1] === region) {
      open = [];
      stretches.push(open);
    } else if (markers.end.exec(line.text)?.[1] === region) open = undefined;
    else if (!isMarker(line, markers)) open?.push(line);
  }
  if (stretches.length > 0) return stretches.slice(0, repeats ? undefined : 1).flat();
  const names = lines.flatMap(({ text }) => markers.start.exec(text)?.[1] ?? []);
  throw new InputError(`"${file}" has no region "${region}".${didYouMean(region, names)}`, {
    rule: "missing-marker",
  });
}

function partOf(whole: string, wanted: Wanted, markers: Markers): SnippetLine[] {
  const { file, region, ranges } = wanted;
  const lines = whole
    .replace(/\n$/, "")
    .split("\n")
    .map((text, index) => ({ number: index + 1, text }));
  if (region !== undefined) return regionOf(lines, wanted, markers);
  if (ranges?.some(([first]) => first > lines.length))
    throw new InputError(`"${file}" has only ${lines.length} lines.`, { rule: "bad-line-range" });
  return ranges?.flatMap(([first, last]) => lines.slice(Math.max(0, first - 1), last)) ?? lines;
}

/** Reads a snippet, within the limits of any include. If it cannot, it warns and gives nothing. */
export function readSnippet(
  wanted: Wanted,
  markers: Markers,
  at: Place,
  context: Parsing,
): SnippetLine[] | undefined {
  let text = "";
  try {
    text = context.readText(wanted.file);
    return partOf(text, wanted, markers);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    context.warn(error.message, { rule: error.report.rule, at, target: { kind: "file", name: wanted.file } });
    return undefined;
  } finally {
    countCopied(text.length, at, context);
  }
}

/** With `dedent`, less the indent that the lines share. */
export function textOfLines(lines: SnippetLine[], { dedent = false } = {}): string {
  const margin = lines.reduce(
    (least, { text }) => (text.trim() ? Math.min(least, text.search(/\S/)) : least),
    dedent ? Number.POSITIVE_INFINITY : 0,
  );
  return lines.map(({ text }) => text.slice(margin)).join("\n");
}

/** The directive that reads some lines of a file as part of the page. */
export function includeOf(file: string, lines: SnippetLine[], { dedent = false } = {}): Block[] {
  const runs: Array<[first: number, last: number]> = [];
  for (const { number } of lines) {
    const run = runs.at(-1);
    if (run?.[1] === number - 1) run[1] = number;
    else runs.push([number, number]);
  }
  const options = {
    lines: runs.map((run) => run.join("-")),
    syntax: "markdown",
    dedent: dedent || undefined,
  };
  return runs.length > 0 ? [n.directive("include", { argument: `/${file}`, options })] : [];
}
