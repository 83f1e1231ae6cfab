import type { InlineRule } from "../../dialect.js";
import { matchAt } from "../../source.js";
import { inlineMath } from "./maths.js";

// Pandoc's rule. A backtick ends the search too, so that `$5` never pairs with a dollar in later code.
const SINGLE_DOLLAR = /\$(?!\s)(?:[^$\\`]|\\.)+(?<!\s)\$(?!\d)|\$`[^`]+`\$/sy;
/** Two variables of a shell or a template: `$HOME/bin:$PATH`, `${a}${b}`, `$USER$HOST`. But `$n$th` is maths. */
const VARIABLES =
  /\$(?:[{(]?[A-Za-z_][^$\\^]*?[-/:;,.=@|&>_"]\$[{(]?[A-Za-z_]|(?:[A-Z_]{2}|[{(]\w\w)[^$\\^]*\$(?:[A-Z_]{2}|[{(]\w)|\{\w+\}\$\{)/y;

/** `$x$`, and GitHub's `` $`x`$ ``. */
export const singleDollars: InlineRule = {
  opening: "\\$",
  find({ text, start }) {
    const typed = matchAt(VARIABLES, text, start) ? undefined : matchAt(SINGLE_DOLLAR, text, start)?.[0];
    return typed ? inlineMath(start, typed.length, typed[1] === "`" ? 2 : 1) : undefined;
  },
};
