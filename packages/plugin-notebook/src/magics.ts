import type { Snippet } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { lineCounter } from "@shedu/reading";

/** These set up what a build has in any case. */
const NEEDLESS = /^%(matplotlib\b|config\s+InlineBackend|(re)?load_ext\s+autoreload|autoreload\b)/;
/** These only measure the code that they are given, which can run without them. */
const TIMING = /^%%?(time|timeit|prun)\b/;

/** A long string, which is passed over, or a line that is IPython's and not Python's. */
const MAGIC = /("""|'{3})[\s\S]*?\1|^([ \t]*)(?:[\w, ]+=[ \t]*)?(%%?[a-z]\w*|!(?!=))(.*)$/gm;

/** A cell as plain Python, line for line, or nothing if it is in another language. What is lost is named. */
export function withoutMagics({ text, place }: Snippet, page: Page): string | undefined {
  const linesBefore = lineCounter(text);
  let isForeign = false;
  const python = text.replace(
    MAGIC,
    (whole, quotes, indent: string, name: string, rest: string, offset: number) => {
      if (quotes || isForeign) return whole;
      if (NEEDLESS.test(name + rest)) return `${indent}pass`;
      const isTiming = TIMING.test(name);
      isForeign = name.startsWith("%%") && !isTiming;
      const loss = isTiming
        ? "its code runs once, and no time is shown"
        : isForeign
          ? "this cell is not run"
          : "this line is not run";
      page.warn(
        `${name === "!" ? `The shell command "!${rest.trim()}"` : `The magic "${name}"`} is IPython's, so ${loss}.`,
        {
          rule: "notebook-magic",
          at: { ...place, line: place.line + linesBefore(offset) },
        },
      );
      return (
        indent + ((isTiming && !name.startsWith("%%") && rest.replace(/^(\s+-\w\s*\d*)*\s*/, "")) || "pass")
      );
    },
  );
  return isForeign ? undefined : python;
}
