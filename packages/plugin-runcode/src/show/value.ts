import { type Inline, n } from "@shedu/doctree";
import { InputError, type Page } from "@shedu/engine";
import { languageNamed, pageExamples, runExample, settingsOf } from "@shedu/examples";
import { roundNumbers } from "./precision.js";

/** A mistyped property is `undefined`, which must not pass for a result. */
const PRINT_DEFINED =
  '((value) => { if (value === undefined) throw new TypeError("The expression is undefined"); console.log(value); })';

function printing(expression: string, runtime: string, language: string): string {
  if (runtime === "node") return `${PRINT_DEFINED}((${expression}));`;
  if (runtime === "python") return `print((${expression}))`;
  throw new InputError(`"eval" works in TypeScript, JavaScript and Python, but not in ${language}.`, {
    rule: "bad-option",
  });
}

/** Evaluates an expression with the variables that the page last stored, and returns its value as text. */
export async function showValue(
  expression: string,
  options: { language?: string; precision?: number },
  page: Page,
): Promise<Inline> {
  if (!page.mayExecute()) return n.inlineCode(expression);
  const settings = settingsOf(page);
  const { chains, storedLanguage } = page.state(pageExamples);
  const language = (options.language ?? storedLanguage ?? settings.language).toLowerCase();
  const { runtime } = languageNamed(language, settings);
  const code = {
    text: printing(expression.replace(/\s*\n\s*/g, " "), runtime, language),
    place: page.place ?? { file: page.file, line: 1, column: 1 },
  };
  const { isSound, output } = await runExample(code, language, { restore: chains.has(runtime) }, page);
  if (!isSound) return { ...n.inlineCode(expression), classes: ["problem"] };
  const text = output.filter((part) => typeof part === "string").join(" ");
  const rounded = options.precision === undefined ? text : roundNumbers(text, options.precision);
  return n.text(rounded.replace(/\s*\n\s*/g, " "));
}
