import katex from "katex";

export type Typeset = { html: string; problem?: never } | { html?: never; problem: string };

/** Without the theme there are no fonts to lay a formula out with, and the reader's own MathML does it. */
export function typeset(
  formulas: ReadonlyArray<{ source: string; display: boolean }>,
  { macros, themed }: { macros: Record<string, string>; themed: boolean },
): Typeset[] {
  // KaTeX adds global definitions to the object that it is given.
  const defined = Object.fromEntries(
    Object.entries(macros).map(([name, value]) => [/^[a-z]{2,}$/i.test(name) ? `\\${name}` : name, value]),
  );
  const output = themed ? "htmlAndMathml" : "mathml";
  const { warn } = console;
  return formulas.map(({ source, display }) => {
    // KaTeX prints a line, with no place, for each character that it leaves to the browser's fonts, such as €.
    console.warn = (): void => {};
    try {
      return {
        html: katex.renderToString(source, { displayMode: display, macros: defined, output, strict: false }),
      };
    } catch (error) {
      if (error instanceof RangeError) return { problem: "it is nested too deeply" };
      return { problem: error instanceof katex.ParseError ? error.rawMessage : String(error) };
    } finally {
      console.warn = warn;
    }
  });
}
