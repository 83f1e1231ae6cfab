import type { Settings } from "@shedu/engine";
import script from "../../browser/redirect.ts?bundle";
import { type Html, markup, verbatim } from "../markup.js";
import { serialize } from "../serialize.js";
import type { Targets } from "./plan.js";

/** Only a script can see the fragment that a reader came with. */
export const redirectScript = (targets: Targets): Html =>
  markup`<script data-targets="${JSON.stringify(targets)}">${verbatim(script.trim())}</script>\n`;

/** The file at a former address. Without scripts it forwards too, but loses the fragment. */
export function redirectPage({ language, title }: Settings, targets: Targets): string {
  const url = targets[""] ?? Object.values(targets)[0];
  return serialize(markup`<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<title>${title}</title>
<link rel="canonical" href="${url?.replace(/#.*/s, "")}">
${redirectScript({ "": url ?? "", ...targets })}<noscript><meta http-equiv="refresh" content="0; url=${url}"></noscript>
<a href="${url}">${title}</a>
</html>
`);
}
