import type { Context, Output } from "@shedu/engine";
import { hashedName } from "@shedu/writing";
import marks from "../../assets/code-marks.css?bundle";
import wide from "../../assets/wide.css?bundle";
import { designStyles } from "./design-styles.js";
import { mathStyles, writeMathAssets } from "./math-assets.js";

const SHEETS = { marks, wide };

/** What has a style sheet that only the pages with such content load. */
export type Extra = "design" | "math" | keyof typeof SHEETS;

function sheetOf(extra: Exclude<Extra, "math">, context: Context): { path: string; text: string } {
  if (extra === "design") return designStyles(context);
  return { path: `_shedu/${hashedName(`${extra}.css`, SHEETS[extra])}`, text: SHEETS[extra] };
}

export const extraStyles = (extra: Extra, context: Context): { path: string } =>
  extra === "math" ? mathStyles(context) : sheetOf(extra, context);

export function writeExtra(extra: Extra, output: Output): void {
  if (extra === "math") writeMathAssets(output);
  else output.write(sheetOf(extra, output).path, sheetOf(extra, output).text);
}
