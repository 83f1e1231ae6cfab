import { type Dataset, seededRandom } from "shedu/numeric";
import { repeat } from "../lib/data.js";

const random = seededRandom(1);

/** Points in a square, labeled by a rule. Some labels are flipped. */
function labeled(name: string, rule: (x: number, y: number) => boolean): Dataset {
  const X = repeat(240, (): [number, number] => [2 * random() - 1, 2 * random() - 1]);
  const Y = X.map(([x, y]) => Number(rule(x, y) !== random() < 0.08));
  return { name, shortname: name, X, Y };
}

export const datasets: Dataset[] = [
  labeled("slope", (x, y) => x + y > 0),
  labeled("disk", (x, y) => Math.hypot(x, y) < 0.8),
  labeled("quarters", (x, y) => x * y > 0),
];
