import type { Rules } from "../../dialect.js";
import { signsOf } from "../common/signs.js";

export const signs: Rules = signsOf("mdx", {
  title: "MDX",
  blocks: [{ starts: "i", pattern: /import .+ from ["']@(?:theme|site|astrojs)\/.+/y }],
});
