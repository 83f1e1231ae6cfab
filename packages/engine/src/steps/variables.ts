import { hashOf } from "../files/hash.js";

/** These differ from one command to the next. */
const PASSING = new Set(["PWD", "OLDPWD", "SHLVL", "_"]);

export const allVariables = (): Record<string, string | undefined> =>
  Object.fromEntries(
    Object.entries(process.env)
      .filter(([name]) => !PASSING.has(name))
      .sort(),
  );

/** The empty name stands for the whole environment. */
export const hashVariable = (name: string): string =>
  hashOf(JSON.stringify([name ? process.env[name] : allVariables()]));
