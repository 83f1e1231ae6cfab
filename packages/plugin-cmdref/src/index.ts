import { fileURLToPath } from "node:url";

export { cmdref } from "./plugin.js";

/** Functions, by the names that they have in the file. */
export type Tools = Record<string, (...parameters: never[]) => unknown>;

/** The options of `commandLine()`. */
export interface CommandLineOptions {
  /** The command's name in its help. Defaults to the file's. */
  name?: string;
  /** The parameters that are given by position, and not by a flag. */
  positional?: readonly string[];
  /** Defaults to the process's arguments. */
  argv?: readonly string[];
}

/**
 * Runs documented functions as a command: one function is the command, and several are its subcommands. Flags, their
 * types, defaults and help come from the signatures and comments. Bad arguments set the exit code to 2.
 *
 * @param file - The `import.meta.url` of the source file that declares or imports the functions.
 */
export async function commandLine(
  file: string | URL,
  tools: Tools,
  options: CommandLineOptions = {},
): Promise<void> {
  const { runCommandLine } = await import("./run-command-line.js");
  await runCommandLine(fileURLToPath(file), tools, options);
}
