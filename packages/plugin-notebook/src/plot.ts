import { type Block, n, type Snippet } from "@shedu/doctree";
import { type Directive, directive, option, type Page } from "@shedu/engine";
import { runCell } from "./cells.js";
import type { Settings } from "./options.js";

const PRELUDE = "import numpy as np; from matplotlib import pyplot as plt\n";

/** The code of a session, on the lines that it had. */
const fromSession = (text: string): string =>
  /^\s*>>>/m.test(text)
    ? text.replace(/^.*$/gm, (line) => /^\s*(?:>>>|\.\.\.) ?(.*)/.exec(line)?.[1] ?? "")
    : text;

/** With a file, the body is the caption. */
function sourceOf(argument: string | undefined, body: Snippet, page: Page): Snippet & { call: string } {
  if (!argument) return { ...body, call: "" };
  const [path = "", name] = argument.split(/\s+/);
  const file = page.resolvePath(`/${path}`);
  return {
    text: page.readText(file).trimEnd(),
    place: { file, line: 1, column: 1, includedFrom: page.place },
    call: name ? `\n${name}()` : "",
  };
}

export const plotDirective = ({ plotSource, timeout }: Settings): Directive =>
  directive({
    description: "Runs Python, and shows the figures that Matplotlib draws.",
    argument: option.string("A script, from the source folder, and optionally a function of it to call."),
    options: {
      "include-source": option.custom(
        "true or false",
        (text) => !/^(false|no|0)$/i.test(text),
        "Shows the code too.",
      ),
      context: option.string("Shares variables with the page's other plots that have it."),
      nofigs: option.flag("Runs it, but shows no figure."),
      caption: option.string("Makes it a figure with this caption."),
      alt: option.string("The figures' alternative text."),
      width: option.string("Their width."),
      align: option.choice(["left", "center", "right"], "Where they stand."),
      format: option.choice(
        ["python", "doctest"],
        "Accepted for Matplotlib's sake: a session is recognized.",
      ),
      "show-source-link": option.string("Accepted for Matplotlib's sake."),
    },
    body: "raw",
    async read({ argument, options, body }, page) {
      const { text, place, call } = sourceOf(argument, body, page);
      const code = {
        text: `${PRELUDE}${fromSession(text)}${call}`,
        place: { ...place, line: place.line - 1 },
      };
      const output = await runCell(code, "python", { timeout, isAlone: options.context === undefined }, page);
      const figures = output.filter((block) => block.type === "paragraph" && !options.nofigs);
      const { alt, width, align } = options;
      for (const block of figures)
        if (block.type === "paragraph")
          Object.assign(block.children[0] ?? {}, { alt: alt ?? "", width, align });
      const caption = options.caption ?? (argument && body.text.trim());
      const [first, ...others] = figures;
      const isShown = (options["include-source"] ?? plotSource) || (figures.length === 0 && !options.nofigs);
      const source: Block[] = isShown
        ? [n.code({ lang: text === fromSession(text) ? "python" : "pycon" }, text)]
        : [];
      if (!caption || !first) return [...source, ...figures];
      return [
        ...source,
        n.figure({ kind: "figure", caption: await page.parseInline(caption) }, first, others),
      ];
    },
  });
