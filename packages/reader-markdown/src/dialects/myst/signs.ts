import type { Rules } from "../../dialect.js";
import { signsOf } from "../common/signs.js";

export const signs: Rules = signsOf("myst", {
  title: "MyST",
  blocks: [
    { starts: "`~", pattern: /(?:`{3,}|~{3,}) ?\{([\w:-]+)\}/y },
    { starts: ":", pattern: /:{3,} ?\{[a-z][\w:-]*\}/y },
    { starts: "(", pattern: /\([\w.:/-]{2,}\)=(?=[ \t]*(?![^\n]))/y },
  ],
  role: { opening: "\\{[\\w:+-]+\\}(?=`)", hint: "\\}`" },
});
