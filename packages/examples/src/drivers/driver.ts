import type { Page } from "@shedu/engine";
import type { Inputs } from "@shedu/running";
import type { Example } from "../example.js";
import type { Language } from "../languages.js";
import type { Question, Request, Thrown } from "../protocol.js";

/** What differs from one language to another. A driver serves one process. */
export interface Driver {
  /** What starts the process, given its first example. */
  command(example: Example): string[];
  /** Makes the request for the process's nth example. Without this, the command itself runs the one example. */
  prepare?(
    example: Example,
    request: Request,
    index: number,
  ): Promise<{ request: Request } | { error: Thrown }>;
  answer?(question: Question): Promise<unknown>;
  /** Puts the author's names and lines in the place of temporary and compiled files'. */
  rename(text: string): string;
  /** Where an example threw, when the stack does not say. */
  guessLine?(code: string, thrown: Thrown): number | undefined;
  /** Where a process that threw nothing failed, by what it printed or the line that it last named. */
  stackOfExit?(printed: string, line: number | undefined): string;
}

export interface Workplace {
  page: Page;
  /** A temporary folder for scripts. */
  scratch: string;
  inputs: Inputs;
}

/** A program that is given by a path is found from the source folder. */
export const withProgramFound = ([program = "", ...parameters]: string[], page: Page): string[] => [
  /[\\/]/.test(program) ? page.absolutePath(program) : program,
  ...parameters,
];

export async function loadDriver(language: Language, workplace: Workplace): Promise<Driver> {
  switch (language.runtime) {
    case "node":
      return new (await import("./node.js")).NodeDriver(workplace);
    case "python":
      return (await import("./python.js")).pythonDriver(workplace);
    case "shell":
      return (await import("./script.js")).shellDriver(workplace);
    case "command":
      return (await import("./script.js")).commandDriver(language, workplace);
  }
}
