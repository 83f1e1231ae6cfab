import { commandLine } from "shedu/cmdref";

/**
 * Converts a temperature to Celsius.
 * @param degrees - The temperature.
 * @param from - Its scale.
 * @param digits - How many decimals to print.
 */
function celsius(degrees: number, from: "fahrenheit" | "kelvin" = "fahrenheit", digits = 1): string {
  return (from === "kelvin" ? degrees - 273.15 : (degrees - 32) / 1.8).toFixed(digits);
}

/** Lists the scales. */
const scales = (): string[] => ["fahrenheit", "kelvin"];

await commandLine(import.meta.url, { celsius, scales }, { positional: ["degrees"] });
