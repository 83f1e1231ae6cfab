import type { Rules } from "../../dialect.js";
import { signsOf } from "../common/signs.js";

export const signs: Rules = signsOf("mkdocs", {
  title: "MkDocs's Markdown",
  blocks: [
    { starts: "!?", pattern: /(?:!!!|\?\?\?\+?) [a-z]+(?=(?: ".*")?[ \t]*(?![^\n]))/y },
    { starts: "=", pattern: /===(?= ".+"[ \t]*(?![^\n]))/y },
    { starts: "-", pattern: /--8<--(?= ")/y },
  ],
});
