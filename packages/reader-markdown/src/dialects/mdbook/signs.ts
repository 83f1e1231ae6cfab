import type { Rules } from "../../dialect.js";
import { signsOf } from "../common/signs.js";

export const signs: Rules = signsOf("mdbook", {
  title: "mdBook's Markdown",
  blocks: [{ starts: "{", pattern: /\{\{ ?#(?:include|rustdoc_include|playground)(?= )/y }],
});
