import { MlGridBenchMark, seededRandom } from "shedu/numeric";
import { datasets } from "./datasets.js";
import { models } from "./models.js";

const options = { repetition: 8, random: seededRandom(2) };
const benchmark = new MlGridBenchMark("shapes", datasets, options);
export const rows = benchmark.run(models);
