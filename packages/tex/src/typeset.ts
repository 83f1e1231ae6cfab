import katex, { type KatexOptions, type TrustContext } from "katex";
import "katex/contrib/mhchem";
import { commands } from "./commands.js";
import { forKatex } from "./environments.js";
import type { Formula, Typeset, TypesetOptions } from "./formula.js";

/** KaTeX would show the name of a command that it is not to trust, in red, and drop its arguments. */
function trust(context: TrustContext): true {
  if (context.command === "\\includegraphics")
    throw new katex.ParseError("\\includegraphics is not supported. Put the image beside the formula");
  if ("url" in context && !/^(https?|ftp|mailto|_relative)$/.test(context.protocol ?? ""))
    throw new katex.ParseError(`${context.command} cannot lead to "${context.url}"`);
  return true;
}

/** MathML Core has no `href`, so a link is kept on a row of its own, which what reads the formula can pass over. */
const withoutLinksOnTokens = (html: string): string =>
  html.replace(/<(mtext|mi|mn|mo)( href="[^"]*")>([^<]*)<\/\1>/g, "<mrow$2><$1>$3</$1></mrow>");

function render({ source, display }: Formula, options: KatexOptions): Typeset {
  const { warn } = console;
  // KaTeX prints a line, with no place, for each character that it leaves to the browser's fonts, such as €.
  console.warn = (): void => {};
  try {
    const tex = forKatex(source, { display, hasTags: options.output !== "mathml" });
    const html = katex.renderToString(tex, { ...options, displayMode: display });
    // An address that KaTeX cannot parse is refused without a word to `trust`.
    const refused = /<mstyle mathcolor="#cc0000"><mtext>(\\(?:href|url|includegraphics))</.exec(html)?.[1];
    return refused
      ? { problem: `${refused} has an address that cannot be read` }
      : { html: withoutLinksOnTokens(html) };
  } catch (error) {
    if (error instanceof RangeError) return { problem: "it is nested too deeply" };
    return { problem: error instanceof katex.ParseError ? error.rawMessage : String(error) };
  } finally {
    console.warn = warn;
  }
}

export function typesetAll(formulas: readonly Formula[], { macros, output }: TypesetOptions): Typeset[] {
  // KaTeX adds each formula's definitions to this object.
  const defined = { ...commands } as NonNullable<KatexOptions["macros"]>;
  const options: KatexOptions = { macros: defined, output, trust, globalGroup: true, strict: false };
  for (const [key, macro] of Object.entries(macros)) {
    const name = /^[a-z]+$/i.test(key) ? `\\${key}` : key;
    if (typeof macro === "string") defined[name] = macro;
    else {
      const [text, count, fallback] = macro;
      const source = `\\newcommand{${name}}[${count}]${fallback === undefined ? "" : `[${fallback}]`}{${text}}`;
      render({ source, display: false }, options);
    }
  }
  return formulas.map((formula) => render(formula, options));
}
