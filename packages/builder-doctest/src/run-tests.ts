import { join } from "node:path";
import type { Context } from "@shedu/engine";
import {
  FIXED_VARIABLES,
  Inputs,
  Paths,
  PYTHON_FORK,
  REQUESTS,
  Workshop,
  writePythonModules,
} from "@shedu/running";
import script from "../assets/shedu_doctest.py";
import type { Test } from "./blocks.js";
import type { Settings } from "./options.js";

/** The tests of one page. It has no places, so an edit to the prose around them changes nothing in it. */
export type Job = Pick<Settings, "setup" | "cleanup" | "flags" | "timeout" | "outputLimit"> & {
  python: string;
  paths: string[];
  tests: Test[];
};

/** A line of one of the job's tests, both counted from 0. The config's own code is in no test. */
interface Spot {
  test: number | null;
  line: number;
}

export interface Finding extends Spot {
  /** A `flaw` keeps a test from being run as it was meant. */
  type: "failure" | "flaw";
  text: string;
}

export interface Results {
  passed: number;
  findings: Finding[];
}

type Message = Finding | ({ type: "start" } & Spot) | { type: "passed" } | { type: "done" };

const SCRIPTS = { doctest: script, fork: PYTHON_FORK };

/** How much is kept of what Python prints past its own capture, to explain a crash. */
const LAST_WORDS = 1000;

/** Runs a page's tests in a process of their own, and makes what they read the inputs of the step. */
export async function runTests(job: Job, context: Context): Promise<Results> {
  const source = context.absolutePath(".");
  const env = { ...process.env, ...FIXED_VARIABLES };
  const results: Results = { passed: 0, findings: [] };
  let spot: Spot = { test: null, line: 0 };
  let [printed, isDone, isOver] = ["", false, false];
  let end: (cause?: string) => void = () => {};
  const ended = new Promise<string | undefined>((resolve) => {
    end = (cause) => {
      isOver = true;
      resolve(cause);
    };
  });
  const timer = setTimeout(() => end(`This took more than ${job.timeout} seconds`), job.timeout * 1000);
  const workshop = Workshop.take<Message>([job.python, env], context, (event) => {
    if (isOver) return;
    if (Buffer.isBuffer(event)) printed = (printed + event.toString()).slice(-LAST_WORDS);
    else if (event.type === "file" || event.type === "variable") inputs.hear(event);
    else if (event.type === "libraries") paths.libraries = event.folders;
    else if (event.type === "missing") end("Python could not be started");
    else if (event.type === "exit") end(isDone ? undefined : `Python ended with the status ${event.status}`);
    else if (event.type === "done") isDone = true;
    else if (event.type === "passed") results.passed++;
    else if (event.type !== "start") results.findings.push(event);
    else {
      [spot, printed] = [event, ""];
      timer.refresh();
    }
  });
  const { scratch } = workshop;
  const [inputs, paths] = [new Inputs(source, scratch), new Paths(source, scratch)];
  workshop.start(() => {
    writePythonModules(scratch, SCRIPTS);
    return { command: [job.python, join(scratch, "shedu_doctest.py")], cwd: source, env };
  });
  workshop.send(REQUESTS, job);
  const cause = await ended;
  clearTimeout(timer);
  await workshop.release();
  inputs.record(context);
  context.track(job.python);
  if (cause) {
    const text = `${cause}, so the page's later tests were not run.\n${printed}`;
    results.findings.push({ ...spot, type: "failure", text });
  }
  for (const finding of results.findings) finding.text = paths.hide(finding.text).trimEnd();
  return results;
}
