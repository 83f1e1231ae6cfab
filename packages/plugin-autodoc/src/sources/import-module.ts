import { mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Context } from "@shedu/engine";
import { interpreterOf } from "@shedu/python";
import { FIXED_VARIABLES, GuardedProcess, Inputs, Paths, writePythonModules } from "@shedu/running";
import script from "../../assets/shedu_stub.py";
import type { Problem } from "../entry.js";
import type { Settings } from "../options.js";

const SECONDS = 120;

type Outcome = { type: "stub"; text: string } | { type: "failure"; text: string };

async function run(command: string[], context: Context): Promise<Outcome> {
  const [source, scratch] = [
    context.absolutePath("."),
    realpathSync(mkdtempSync(join(tmpdir(), "shedu-import-"))),
  ];
  const [inputs, paths] = [new Inputs(source, scratch), new Paths(source, scratch)];
  writePythonModules(scratch, { stub: script });
  mkdirSync(paths.emptyFolder);
  let end: (outcome: Outcome) => void = () => {};
  const ended = new Promise<Outcome>((resolve) => {
    end = resolve;
  });
  const fail = (text: string): void => end({ type: "failure", text });
  const launch = {
    command: command.toSpliced(1, 0, join(scratch, "shedu_stub.py")),
    cwd: paths.emptyFolder,
    env: { ...process.env, ...FIXED_VARIABLES },
    scratch,
  };
  const child = new GuardedProcess<Outcome>(launch, (event) => {
    if (Buffer.isBuffer(event)) return;
    if (event.type === "file" || event.type === "variable") inputs.hear(event);
    else if (event.type === "libraries") paths.libraries = event.folders;
    else if (event.type === "missing") fail("Python could not be started");
    else if (event.type === "exit") fail(`Python ended with the status ${event.status}`);
    else end(event);
  });
  const timer = setTimeout(fail, SECONDS * 1000, `it took more than ${SECONDS} seconds`);
  const { type, text } = await ended;
  clearTimeout(timer);
  await child.stop();
  inputs.record(context);
  rmSync(scratch, { recursive: true, force: true });
  return { type, text: paths.hide(text) };
}

/** Has the site's Python import a module, and returns source that declares what it found there. */
export async function importModule(
  name: string,
  roots: readonly string[],
  { python }: Settings,
  context: Context,
): Promise<string | Problem> {
  const problem = (cause: string): Problem => ({
    message: `The module "${name}" has to be imported to be described, but ${cause}.`,
    rule: "python-import",
  });
  if (!context.mayExecute()) return problem("--no-exec runs nothing. A .pyi stub beside it would do instead");
  const interpreter = interpreterOf(python, context);
  if (!interpreter)
    return problem('there is no Python. Install it, or name it under "python" in the options of autodoc');
  const { type, text } = await context.cache(["import", name], async () => {
    const outcome = await run(
      [interpreter, name, ...roots.map((root) => context.absolutePath(root))],
      context,
    );
    // What is missing may be installed with no change to any file that was read.
    if (outcome.type === "failure") context.alwaysRerun();
    return outcome;
  });
  return type === "stub" ? text : problem(`that failed: ${text}`);
}
