import type { Rules } from "../../dialect.js";
import { signsOf } from "../common/signs.js";

export const signs: Rules = signsOf("vitepress", {
  title: "VitePress's Markdown",
  blocks: [
    { starts: "<", pattern: /<<<(?= [@.]+\/)|<!--\s*@include:/y },
    { starts: "[", pattern: /\[\[toc\]\]/y },
  ],
});
