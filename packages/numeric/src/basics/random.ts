import { checkNumber } from "./checks.js";

/** A source of numbers from 0 up to, but not including, 1. `Math.random` is one. */
export type Random = () => number;

/**
 * A source that gives the same numbers for the same seed. It is for examples and tests, not for secrets.
 * @param seed - Any integer.
 */
export function seededRandom(seed: number): Random {
  checkNumber("seed", seed, { integer: true });
  let counter = seed >>> 0;
  // A counter that steps by the golden ratio, with its bits mixed by MurmurHash3's finalizer.
  return () => {
    counter = (counter + 0x9e3779b9) >>> 0;
    const first = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
    return ((second ^ (second >>> 16)) >>> 0) / 2 ** 32;
  };
}

export function drawIndex(random: Random, count: number): number {
  const value = random();
  if (!(value >= 0 && value < 1))
    throw new RangeError(`random() must return a number in [0, 1), not ${value}`);
  return Math.floor(value * count);
}

/** By the Box-Muller transform. */
export const drawNormal = (random: Random): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

/** Some distinct indexes below `count`, in the order drawn. */
export function drawDistinct(random: Random, count: number, wanted: number): number[] {
  const indexes = Array.from({ length: count }, (_, index) => index);
  for (let next = 0; next < wanted; next++) {
    const drawn = next + drawIndex(random, count - next);
    [indexes[next], indexes[drawn]] = [indexes[drawn] ?? drawn, indexes[next] ?? next];
  }
  return indexes.slice(0, wanted);
}
