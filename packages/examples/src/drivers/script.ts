import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import shellScript from "../../assets/shell.sh";
import { type Example, scriptName } from "../example.js";
import { shellQuoted } from "../shell-quoted.js";
import { type Driver, type Workplace, withProgramFound } from "./driver.js";

/** How programs name a line: `x:3`, `x: 3:`, `x: line 3`, `x line 3`, `"x", line 3`, `x(3)`. */
const MENTION = new RegExp(`${scriptName(0)}"?(?:[:,]? (?:on )?line |: ?|\\()(\\d+)`);

const frameAt = (line: number | string | undefined): string => (line ? `at ${scriptName(0)}:${line}:1` : "");

/** Runs an example as a file, which is gone with the process. */
function scriptDriver(
  { scratch }: Workplace,
  suffix: string,
  textOf: (example: Example) => string,
  commandFor: (script: string) => string[],
): Driver {
  const folder = join(scratch, "script");
  let script = "";
  return {
    command(example): string[] {
      script = join(folder, example.isSaved ? basename(example.file) : `example${suffix}`);
      mkdirSync(folder);
      writeFileSync(script, `${textOf(example)}\n`);
      return commandFor(script);
    },
    rename: (text) => text.replaceAll(script, scriptName(0)),
    stackOfExit: (printed) => frameAt(MENTION.exec(printed)?.[1]),
  };
}

export function commandDriver(
  { command, suffix }: { command: string[]; suffix: string },
  workplace: Workplace,
): Driver {
  const words = withProgramFound(command, workplace.page);
  if (words[0] && words[0] !== command[0]) workplace.inputs.noteRead(words[0]);
  const template = words.some((word) => word.includes("{file}")) ? words : [...words, "{file}"];
  return scriptDriver(
    workplace,
    suffix,
    ({ code }) => code,
    (script) => template.map((word) => word.split("{file}").join(script)),
  );
}

const check = (condition: string): string =>
  `{ ${condition}\n} || { printf '%s\\n' ${shellQuoted(`Condition '${condition}' failed.`)}; exit 1; }`;

/** Only bash can tell which line failed, so it is used wherever it is installed. */
export function shellDriver(workplace: Workplace): Driver {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const hasBash = folders.some((folder) =>
    ["bash", "bash.exe"].some((name) => existsSync(join(folder, name))),
  );
  const runner = join(workplace.scratch, "shell.sh");
  writeFileSync(runner, shellScript);
  const driver = scriptDriver(
    workplace,
    ".sh",
    ({ code, conditions }) => [code, ...conditions.map(check)].join("\n"),
    (script) => (hasBash ? ["bash", runner, script] : ["sh", "-e", script]),
  );
  return {
    ...driver,
    stackOfExit: (printed, line) =>
      frameAt(
        /: line (\d+): (?:syntax error|unexpected EOF)/.exec(printed)?.[1] ??
          line ??
          MENTION.exec(printed)?.[1],
      ),
  };
}
