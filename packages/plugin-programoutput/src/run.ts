import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import type { Page } from "@shedu/engine";
import { asShown, FIXED_VARIABLES, GuardedProcess, Inputs, Paths, writePythonModules } from "@shedu/running";
import siteCustomize from "../assets/sitecustomize.py";
import { inShell, isPython, lookUp, withoutErrors, wordsOf } from "./command.js";

export interface Job {
  command: string;
  shell: boolean;
  hidesErrors: boolean;
  /** From the source folder. */
  cwd: string;
  env: Record<string, string>;
  timeout: number;
  outputLimit: number;
}

type Ending = { status: number } | { rule: string; problem: string };
export type Outcome = Ending & { text: string };

type Launch = ConstructorParameters<typeof GuardedProcess>[0];

/** `isComplete` is whether the process has said that it told of all its inputs. */
async function watch(
  launch: Launch,
  job: Job,
  inputs: Inputs,
  paths: Paths,
): Promise<Outcome & { isComplete: boolean }> {
  const chunks: Buffer[] = [];
  let [size, isComplete] = [0, false];
  let timer: NodeJS.Timeout | undefined;
  let child: GuardedProcess<{ type: "complete" }> | undefined;
  const ending = await new Promise<Ending>((end) => {
    const late = { rule: "timeout", problem: `This command was stopped after ${job.timeout} s.` };
    timer = setTimeout(() => end(late), job.timeout * 1000);
    child = new GuardedProcess<{ type: "complete" }>(launch, (event) => {
      if (Buffer.isBuffer(event)) {
        if (size <= job.outputLimit) chunks.push(event);
        size += event.length;
        if (size > job.outputLimit)
          end({
            rule: "limit",
            problem: `This command was stopped after ${job.outputLimit} bytes of output.`,
          });
      } else if (event.type === "exit") end({ status: event.status });
      else if (event.type === "missing")
        end({
          rule: "missing-program",
          problem: `This command cannot be started in the folder "${job.cwd}".`,
        });
      else if (event.type === "libraries") paths.libraries = event.folders;
      else if (event.type === "complete") isComplete = true;
      else inputs.hear(event);
    });
  });
  clearTimeout(timer);
  await child?.stop();
  const text = paths.hide(asShown(Buffer.concat(chunks).subarray(0, job.outputLimit).toString()));
  return { ...ending, text, isComplete };
}

/** Runs a command. A Python program tells what it reads; any other is run again on every build. */
export async function run(job: Job, page: Page): Promise<Outcome> {
  const cwd = page.absolutePath(job.cwd);
  const [name = "", ...parameters] = job.shell ? inShell(job.command) : wordsOf(job.command);
  const { tried, found } = lookUp(name, cwd, job.env.PATH ?? page.environment("PATH") ?? "");
  for (const path of tried) page.track(path);
  if (!found) return { text: "", rule: "missing-program", problem: `There is no program "${name}".` };
  page.track(found);

  const scratch = await mkdtemp(join(tmpdir(), "shedu-"));
  try {
    const env: NodeJS.ProcessEnv = { ...process.env, ...FIXED_VARIABLES, PWD: cwd, ...job.env };
    if (isPython(found)) {
      await writeFile(join(scratch, "sitecustomize.py"), siteCustomize);
      writePythonModules(scratch);
      env.PYTHONPATH = [scratch, job.env.PYTHONPATH ?? page.environment("PYTHONPATH")]
        .filter(Boolean)
        .join(delimiter);
    }
    const source = page.absolutePath(".");
    const inputs = new Inputs(source, scratch);
    // A program may print the name that it was called by.
    const words = [name, ...parameters];
    const launch = { command: job.hidesErrors ? withoutErrors(words) : words, cwd, env, scratch };
    const { isComplete, ...outcome } = await watch(launch, job, inputs, new Paths(source, scratch));
    inputs.record(page);
    if (!isComplete) page.alwaysRerun();
    return outcome;
  } finally {
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
