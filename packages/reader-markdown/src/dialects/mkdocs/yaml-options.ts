import type { Values } from "../../front-matter.js";
import { type Reading, warn } from "../../reading.js";
import type { Line } from "../../source.js";
import { readYaml } from "../../yaml.js";

/** The YAML under the first line of a block. */
export function yamlOptions(lines: Line[], reading: Reading): Values {
  const report = (_: number, message: string): void =>
    warn(reading, lines[0]?.start ?? 0, "option-syntax", message);
  return readYaml(reading.source.join(lines), "the options", report) ?? {};
}
