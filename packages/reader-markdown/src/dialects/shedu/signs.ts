import type { Rules } from "../../dialect.js";
import { signsOf } from "../common/signs.js";

export const signs: Rules = signsOf("shedu", {
  title: "Shedu's Markdown",
  blocks: [{ starts: ":", pattern: /:{2,}([a-z][\w-]*)(?![^\n[{])/y }],
  role: { opening: "(?<![\\w:]):[a-z][\\w-]*(?=\\[)", hint: ":[\\w-]+\\[" },
});
