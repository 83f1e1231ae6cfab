import type { Context, Output } from "@shedu/engine";
import { designStyles } from "./design-styles.js";
import { mathStyles, writeMathAssets } from "./math-assets.js";

/** What has a style sheet that only the pages with such content load. */
export type Extra = "design" | "math";

export const extraStyles = (extra: Extra, context: Context): { path: string } =>
  extra === "math" ? mathStyles(context) : designStyles(context);

export function writeExtra(extra: Extra, output: Output): void {
  if (extra === "math") writeMathAssets(output);
  else output.write(designStyles(output).path, designStyles(output).text);
}
