import { at, range } from "../basics/arrays.js";

/** The fewest keystrokes that give a text, and how much of it is in the box at the last choice. */
export interface Keystrokes {
  /** $M$: type, and then select at most once. */
  mks0: number;
  /** The most characters that can be typed first while attaining `mks0`. */
  mks0_: number;
  /** $M'$: a selected completion may be completed further. */
  mks1: number;
  /** The shortest prefix through which `mks1` is attained, or the whole length if nothing is saved. */
  mks1_: number;
  /** $M''$: the same, but selecting twice in a row costs $\delta$ more. */
  mks2: number;
  /** Likewise for `mks2`. */
  mks2_: number;
}

/** For each element, its place in the list that each of its proper prefixes shows, counted from 1. */
export type Positions = ReadonlyMap<string, readonly number[]>;

export const TOLERANCE = 1e-9;

/** From the empty one to the whole text, by code point. */
function prefixesOf(text: string): string[] {
  const prefixes = [""];
  for (const character of text) prefixes.push(at(prefixes, prefixes.length - 1) + character);
  return prefixes;
}

export function positionsOf(ranked: readonly string[]): Positions {
  const shown = new Map<string, number>();
  const nextUnder = (prefix: string): number => {
    const position = (shown.get(prefix) ?? 0) + 1;
    shown.set(prefix, position);
    return position;
  };
  return new Map(ranked.map((value) => [value, prefixesOf(value).slice(0, -1).map(nextUnder)]));
}

/** `lists` holds, for each prefix of a text, its positions if it is an element. */
function withReselection(
  lists: ReadonlyArray<readonly number[] | undefined>,
  delta: number,
): [cost: number, through: number] {
  /** The cost of having each prefix, and of having it with its list on display. */
  const [reached, displayed] = [[0], [0]];
  const size = lists.length - 1;
  for (const positions of lists.slice(1)) {
    const typed = at(reached, reached.length - 1) + 1;
    const picked = (positions ?? []).reduce(
      (least, position, from) => Math.min(least, at(displayed, from) + position),
      Number.POSITIVE_INFINITY,
    );
    reached.push(Math.min(typed, picked));
    displayed.push(Math.min(typed, picked + delta));
  }
  const cost = at(reached, size);
  const attains = (value: number): boolean => Math.abs(value - cost) <= TOLERANCE;
  const isWay = (from: number): boolean =>
    attains(at(displayed, from) + (lists[size]?.[from] ?? Number.POSITIVE_INFINITY)) ||
    attains(at(reached, from) + size - from);
  return [cost, attains(size) ? size : (range(size).find(isWay) ?? size)];
}

export function keystrokesOf(text: string, positions: Positions, delta: number): Keystrokes {
  const lists = prefixesOf(text).map((prefix) => positions.get(prefix));
  const size = lists.length - 1;
  const costs = range(size + 1).map((typed) =>
    typed === size ? size : typed + (lists[size]?.[typed] ?? Number.POSITIVE_INFINITY),
  );
  const mks0 = costs.reduce((least, cost) => Math.min(least, cost));
  const [[mks1, mks1_], [mks2, mks2_]] = [withReselection(lists, 0), withReselection(lists, delta)];
  return { mks0, mks0_: costs.lastIndexOf(mks0), mks1, mks1_, mks2, mks2_ };
}
