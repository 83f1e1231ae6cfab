import { type Place, placeOf } from "@shedu/doctree";
import type { Context } from "@shedu/engine";
import type { Passage } from "./prose.js";
import type { Word } from "./words.js";

const sourceLines = (): Map<string, string[]> => new Map();

function linesOf(file: string, context: Context): string[] {
  const known = context.state(sourceLines);
  const lines = known.get(file) ?? (context.exists(file) ? context.readText(file).split("\n") : []);
  known.set(file, lines);
  return lines;
}

/** `|name|` in reStructuredText, and `{{ name }}` in Markdown. */
const SUBSTITUTION = /^(?:\|[^|]+\|_{0,2}|\{\{.*\}\})$/s;

/** A word of a substitution is typed in its definition. If another file has that, the use stands for it. */
function inDefinition(word: string, use: Place, lines: string[]): Place {
  let isWithin = false;
  for (const [index, line] of lines.entries()) {
    isWithin = /^\s*\.\. \|/.test(line) || (isWithin && /^\s+\S/.test(line));
    const [column] = isWithin ? indexesOf(line, word) : [];
    if (column !== undefined) return { ...use, line: index + 1, column: column + 1 };
  }
  return use;
}

/** A reader may have curled an apostrophe. */
const straight = (text: string): string => text.replaceAll("’", "'");

function indexesOf(curled: string, curledWord: string): number[] {
  const [text, word] = [straight(curled), straight(curledWord)];
  const indexes: number[] = [];
  const isLetter = (character = ""): boolean => /\p{L}/u.test(character);
  for (let index = text.indexOf(word); index >= 0; index = text.indexOf(word, index + 1)) {
    if (!isLetter(text[index - 1])) indexes.push(index);
  }
  return indexes;
}

/**
 * Where a word was typed. It is looked for in the source that its node spans, since escapes, prefixes and markup
 * make the two texts differ. A word that is not there was generated or copied, and has no place.
 */
export function locate({ text, start }: Word, { parts }: Passage, context: Context): Place | undefined {
  const part = parts.findLast((candidate) => candidate.start <= start);
  const place = part && placeOf(part.node);
  const end = part?.node.position?.end;
  if (!part || !end || place?.file === undefined) return undefined;
  const lines = linesOf(place.file, context);

  // Text made from an option spans nothing. It is on its directive's first line or, in reStructuredText, just under it.
  const isFromOption = end.line === place.line && end.column === place.column;
  let last = end.line;
  while (isFromOption && /^\s+:[\w-]+:/.test(lines[last] ?? "")) last++;
  const spanned = lines.slice(place.line - 1, last);
  if (!isFromOption) spanned.push(spanned.pop()?.slice(0, end.column - 1) ?? "");
  const source = spanned.join("\n").slice(place.column - 1);

  const offset = start - part.start;
  const inNode = text.slice(0, part.value.length - offset);
  // An accent or apostrophe may have been typed as an entity.
  for (const typed of new Set([inNode, /^[a-z]{2,}/i.exec(inNode)?.[0] ?? inNode])) {
    const occurrences = indexesOf(source, typed);
    const index = occurrences[indexesOf(part.value, typed).indexOf(offset)] ?? occurrences[0];
    if (index === undefined || (typed !== inNode && !source.startsWith("&", index + typed.length))) continue;
    const before = source.slice(0, index).split("\n");
    return {
      ...place,
      line: place.line + before.length - 1,
      column: (before.at(-1)?.length ?? 0) + (before.length > 1 ? 1 : place.column),
    };
  }
  return SUBSTITUTION.test(source) ? inDefinition(text, place, lines) : undefined;
}
