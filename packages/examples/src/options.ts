import { option } from "@shedu/engine";
import { LONGEST_TIMEOUT } from "./settings.js";

/** A value runs up to the next `NAME=`, so it may hold spaces and commas. */
function parseVariables(text: string): Array<[string, string]> | undefined {
  const matches = text
    .trim()
    .split(/[\s,]+(?=[A-Za-z_]\w*=)/)
    .map((assignment) => /^([A-Za-z_]\w*)=(["']?)(.*)\2$/s.exec(assignment));
  return matches.every((match) => match !== null)
    ? matches.map(([, name = "", , value = ""]) => [name, value])
    : undefined;
}

const words = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);
const lines = (text: string): string[] => text.split("\n").flatMap((line) => line.trim() || []);

export const exampleOptions = {
  showcode: option.flag("Shows the code above its output."),
  language: option.string("The language, if no fence names one. Otherwise it only sets the highlighting."),
  linenos: option.flag("Numbers the lines of the code."),
  toggle: option.choice(["code", "out", "both"], "Folds the code, the output or both away."),
  sin: option.string("A caption for the code."),
  sout: option.string("A caption for the output."),
  markup: option.flag("Reads the output as markup, in the page's syntax."),
  rst: option.flag("Reads the output as reStructuredText."),
  showout: option.flag("With `markup` or `rst`, also shows the output as it was printed."),
  sout2: option.string("A caption for what `showout` shows."),
  outlanguage: option.string("Highlights the output as this language."),
  indent: option.integer("Indents the output by this many spaces.", { min: 0, max: 80 }),
  precision: option.integer("Rounds the numbers in the output to this many decimals.", { min: 0, max: 20 }),
  cell: option.flag("In Python, shows the last expression and Matplotlib's figures, as a notebook does."),
  exception: option.flag("The example must throw, and its error is shown."),
  "hide-err": option.flag("With `exception`, leaves the error out."),
  assert: option.custom("conditions", lines, "Conditions, one on each line, that must hold at the end."),
  warningout: option.custom("names", words, "The kinds of warning to leave out of the output."),
  store: option.flag("Keeps its variables for later examples on the page."),
  restore: option.flag("Starts with the variables that were last stored."),
  current: option.flag("Runs in the page's folder, not in an empty one."),
  env: option.custom("variables such as A=1 B=2", parseVariables, "Environment variables to set."),
  deps: option.list("Other inputs, separated by commas: files, folders, globs, or `$NAME` for a variable."),
  timeout: option.number("The seconds that it may take.", { min: 0.001, max: LONGEST_TIMEOUT }),
  store_in_file: option.path("Also saves the code as this file, from the page's folder."),
  process: option.flag("Has no effect: every example runs in a process apart from the build."),
};

export const pythonOptions = {
  ...exampleOptions,
  language: option.string("How to highlight the code, which is always run as Python."),
  numpy_precision: option.integer("The decimals that NumPy prints.", { min: 0, max: 20 }).default(3),
  setsysvar: option.string("An attribute of `sys` that is true while the example runs."),
  debug: option.flag("Adds a numbered listing of the output."),
  noblack: option.flag("Has no effect: code is always shown as typed."),
  sphinx: option.flag("Has no effect: markup is always read as part of the page."),
};

type ValueOf<Schema> = Schema extends { "~standard": { types?: { output: infer Value } } } ? Value : never;

export type Options = { [Name in keyof typeof pythonOptions]?: ValueOf<(typeof pythonOptions)[Name]> };
