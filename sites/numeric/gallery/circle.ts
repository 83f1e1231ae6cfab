/**
 * # Points on a circle
 *
 * To keep only a point's direction is to move it to the unit circle.
 */
import { seededRandom, unitDirections } from "shedu/numeric";
import { chart, Plot } from "../lib/chart.js";
import { noise, repeat } from "../lib/data.js";

const random = seededRandom(3);
const points = repeat(80, () => [3 * noise(random), noise(random)]);
const directions = unitDirections(points, [[0, 0]]);

// %%
// The cloud is wider than it is tall, so its directions crowd at the left and the right.
const marks = [
  Plot.dot(points, { fill: () => "points" }),
  Plot.dot(directions, { fill: () => "directions" }),
];
console.log(chart({ series: ["points", "directions"], aspectRatio: 1, height: undefined, marks }));
