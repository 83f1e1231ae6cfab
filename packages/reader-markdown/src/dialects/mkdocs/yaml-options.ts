import { parse } from "yaml";
import { type Reading, warn } from "../../reading.js";
import type { Line } from "../../source.js";

export type Options = Record<string, unknown>;

export const asOptions = (value: unknown): Options =>
  typeof value === "object" && value !== null && !Array.isArray(value) ? { ...value } : {};

/** The YAML under the first line of a block. */
export function yamlOptions(lines: Line[], reading: Reading): Options {
  try {
    return asOptions(parse(reading.source.join(lines), { prettyErrors: false, logLevel: "error" }));
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    warn(reading, lines[0]?.start ?? 0, "option-syntax", `Cannot read the options: ${cause}`);
    return {};
  }
}
