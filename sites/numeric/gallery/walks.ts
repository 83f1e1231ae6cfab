/**
 * # Random walks
 *
 * After $n$ random steps, a walker is about $\sqrt{n}$ steps from home.
 */
import { seededRandom } from "shedu/numeric";
import { BLUE, chart, ORANGE, Plot } from "../lib/chart.js";
import { repeat } from "../lib/data.js";

const random = seededRandom(1);

function walk(steps: number): number[] {
  let place = 0;
  return repeat(steps, () => {
    place += random() < 0.5 ? -1 : 1;
    return place;
  });
}

// %%
// At any step, about two walks in three are between the two curves.
const walks = repeat(20, () => Plot.lineY(walk(200), { stroke: BLUE, strokeOpacity: 0.4 }));
const roots = Array.from({ length: 200 }, (_, step) => Math.sqrt(step));
const curves = [1, -1].map((sign) =>
  Plot.lineY(
    roots.map((root) => sign * root),
    { stroke: ORANGE },
  ),
);
console.log(chart({ x: { label: "Step" }, marks: [walks, curves] }));
