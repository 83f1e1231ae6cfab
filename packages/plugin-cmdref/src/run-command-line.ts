import { basename } from "node:path";
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from "commander";
import type { CommandLineOptions, Tools } from "./index.js";
import { type Input, type Signature, Signatures } from "./signatures.js";

const kebab = (name: string): string =>
  name.replace(/(?<=[a-z\d])[A-Z]|_/g, (letter) => `-${letter.replace("_", "")}`).toLowerCase();

function parserOf({ type, choices, isList }: Input): (text: string, before: unknown) => unknown {
  return (text, before) => {
    if (choices && !choices.includes(text))
      throw new InvalidArgumentError(`Expected one of ${choices.join(", ")}.`);
    if (type === "number" && (!text.trim() || Number.isNaN(Number(text))))
      throw new InvalidArgumentError("Expected a number.");
    const value = type === "number" ? Number(text) : type === "boolean" ? /^(true|yes|1)$/i.test(text) : text;
    return isList ? [...(Array.isArray(before) ? before : []), value] : value;
  };
}

/** Declares an input, and returns the function that gives its value once the command line is parsed. */
function declare(command: Command, input: Input, isPositional: boolean): () => unknown {
  const { name, type, isList, choices, fallback, isRequired, help } = input;
  const dots = isList ? "..." : "";
  if (type === "boolean" && !isList && !isPositional) {
    const flag = new Option(
      `--${fallback === "true" ? "no-" : ""}${kebab(name)}`,
      fallback === "true" ? `Switches off: ${help}` : help,
    );
    command.addOption(flag);
    return () => command.getOptionValue(flag.attributeName()) ?? false;
  }
  // The default is shown as typed, and left for the function itself to apply.
  const text = `${help}${fallback === undefined ? "" : ` (default: ${fallback})`}`;
  if (isPositional) {
    const index = command.registeredArguments.length;
    command.addArgument(
      new Argument(isRequired ? `<${kebab(name)}${dots}>` : `[${kebab(name)}${dots}]`, text).argParser(
        parserOf(input),
      ),
    );
    return () => (command.args.length > index ? command.processedArgs[index] : undefined);
  }
  const flag = new Option(`--${kebab(name)} <${choices?.join("|") ?? type}${dots}>`, text)
    .argParser(parserOf(input))
    .makeOptionMandatory(isRequired);
  command.addOption(flag);
  return () => command.getOptionValue(flag.attributeName());
}

/** Text as it is, a list one item to a line, and an object as `key: value` lines. */
function linesOf(result: unknown): string[] {
  const shown = (value: unknown): string =>
    typeof value === "object" ? JSON.stringify(value) : String(value);
  if (result === undefined) return [];
  if (Array.isArray(result)) return result.map(shown);
  if (typeof result !== "object" || result === null) return [shown(result)];
  return (result instanceof Map ? [...result] : Object.entries(result)).map(
    ([key, value]) => `${key}: ${shown(value)}`,
  );
}

function configure(
  command: Command,
  tool: Tools[string],
  { summary, inputs }: Signature,
  positional: readonly string[],
): void {
  const readers = inputs.map(
    (input) => [input, declare(command, input, positional.includes(input.name))] as const,
  );
  command.description(summary).action(async () => {
    const values: unknown[] = [];
    for (const [{ name, index, isProperty }, read] of readers)
      values[index] = isProperty ? { ...(values[index] as object), [name]: read() } : read();
    for (const line of linesOf(await tool(...(values as never[])))) console.log(line);
  });
}

export async function runCommandLine(file: string, tools: Tools, options: CommandLineOptions): Promise<void> {
  const {
    name = basename(file).replace(/\.\w+$/, ""),
    positional = [],
    argv = process.argv.slice(2),
  } = options;
  const signatures = new Signatures(file);
  const program = new Command(name).exitOverride();
  const entries = Object.entries(tools);
  for (const [key, tool] of entries)
    configure(
      entries.length === 1 ? program : program.command(kebab(key)),
      tool,
      signatures.of(key),
      positional,
    );
  try {
    await program.parseAsync(argv, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) process.exitCode = 2;
  }
}
