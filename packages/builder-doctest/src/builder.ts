import type { Place } from "@shedu/doctree";
import { type Builder, defineBuilder, type PageOutput, type SiteOutput } from "@shedu/engine";
import { interpreterOf, likelyPaths, pythonSetup } from "@shedu/python";
import { type TestBlock, testBlocks } from "./blocks.js";
import type { Settings } from "./options.js";
import { type Finding, type Job, runTests } from "./run-tests.js";

interface Tally {
  passed: number;
  /** Each as it stands in the report. */
  failures: string[];
  /** Why the page's tests were not run, if they were not. */
  obstacle?: "no-exec" | "no-python";
}

function jobOf(blocks: TestBlock[], settings: Settings, output: PageOutput): Job | undefined {
  const told = [settings, ...output.connected(pythonSetup).map(({ value }) => value)];
  const python = interpreterOf(told.find((one) => one.python)?.python, output);
  const named = told.flatMap((one) => one.paths ?? []);
  const paths = [...new Set(named.length > 0 ? named : likelyPaths(output))];
  const { setup, cleanup, flags, timeout, outputLimit } = settings;
  const tests = blocks.map(({ test }) => test);
  return python === undefined
    ? undefined
    : { python, paths, setup, cleanup, flags, timeout, outputLimit, tests };
}

function placeOf({ test, line }: Finding, blocks: TestBlock[]): Place | undefined {
  const place = blocks[test ?? 0]?.place;
  return place && { ...place, line: place.line + (test === null ? 0 : line) };
}

async function testPage(output: PageOutput, settings: Settings): Promise<Tally | undefined> {
  const blocks = output.of(testBlocks, output.pageName);
  if (blocks.length === 0) return undefined;
  const mayExecute = output.mayExecute();
  const job = mayExecute ? jobOf(blocks, settings, output) : undefined;
  if (!job) return { passed: 0, failures: [], obstacle: mayExecute ? "no-python" : "no-exec" };
  const { passed, findings } = await output.cache(["doctest", job], async () => {
    const results = await runTests(job, output);
    // What is missing may be installed with no change to any file that was read.
    if (results.findings.some(({ type }) => type === "failure")) output.alwaysRerun();
    return results;
  });
  const failures = findings.flatMap((finding) => {
    const at = placeOf(finding, blocks);
    if (finding.type === "flaw") output.warn(finding.text, { rule: "bad-doctest", at });
    else output.error(finding.text, { rule: "doctest-failed", at });
    return finding.type === "flaw"
      ? []
      : `${at?.file ?? output.pageName}:${at?.line ?? 1}: ${finding.text}\n\n`;
  });
  return { passed, failures };
}

function writeReport(output: SiteOutput<Tally | undefined>): void {
  const tallies = output.pages().flatMap(({ name }) => {
    const tally = output.resultOf(name);
    return tally ? [{ name, ...tally }] : [];
  });
  const obstacle = tallies.find((tally) => tally.obstacle)?.obstacle;
  const untested = `The tests of ${tallies.length} ${tallies.length === 1 ? "page" : "pages"} were not run`;
  if (obstacle === "no-exec") output.warn(`${untested}, since --no-exec runs nothing.`, { rule: "not-run" });
  if (obstacle === "no-python")
    output.error(`${untested}, since there is no Python. Install it, or name it under doctest.python.`, {
      rule: "not-run",
    });
  const failures = tallies.flatMap((tally) => tally.failures);
  const passed = tallies.reduce((sum, tally) => sum + tally.passed, 0);
  const lines = obstacle
    ? [`${untested}.\n`]
    : [
        ...failures,
        ...tallies.map((tally) => `${tally.name}: ${tally.passed} passed, ${tally.failures.length} failed\n`),
        `In all: ${passed} passed, ${failures.length} failed\n`,
      ];
  output.write("output.txt", lines.join(""));
}

export const createBuilder = (settings: Settings): Builder =>
  defineBuilder<Tally | undefined>({
    handles: () => true,
    writePage: (_, output) => testPage(output, settings),
    writeSite: writeReport,
  });
