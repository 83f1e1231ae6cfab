import { n } from "@shedu/doctree";
import type { InlineRule } from "../../dialect.js";
import { matchAt } from "../../source.js";
import { patternRule } from "../common/rules.js";

const NAME = "[A-Za-z\\d][\\w-]*";
const MENTION = new RegExp(`@(${NAME}(?:/[\\w.-]*\\w)?)|(${NAME}/[\\w.-]+)?#(\\d+)\\b`, "y");
const REST_OF_LINK = /[^[]{0,500}\][[(]/y;

/** `#12`, `owner/name#12` and `@name` */
export const mentions = (repository: string): InlineRule =>
  patternRule(`(?<![\\w&/@.[-])(?:@(?=\\w)|(?:${NAME}/[\\w.-]+)?#(?=\\d))`, MENTION, (found) => {
    const [typed, name, other, number] = found;
    const { origin } = new URL(repository);
    const home = other ? `${origin}/${other}` : repository.replace(/\/$/, "");
    // A link cannot hold another.
    if (matchAt(REST_OF_LINK, found.input, found.index)) return undefined;
    return n.link({ url: name ? `${origin}/${name}` : `${home}/issues/${number}` }, typed);
  });
