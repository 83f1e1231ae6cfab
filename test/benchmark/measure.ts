import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

export interface Sample {
  seconds: number;
  /** The peak resident size of the process, threads included. */
  megabytes?: number;
}

/** Runs a command to its end under GNU time. */
export function measure(command: string[], cwd?: string, mayFindFaults = false): Sample {
  const start = performance.now();
  const { status, stderr, error } = spawnSync("/usr/bin/time", ["-f", "%M", ...command], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 && !(status === 1 && mayFindFaults))
    throw new Error(
      `${command.join(" ")} failed. It needs Debian's time, hugo and python3-sphinx.\n${error ?? stderr.slice(-2000)}`,
    );
  return { seconds, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}

export const shedu = (source: string, ...flags: string[]): Sample =>
  measure([process.execPath, CLI, "build", source, "-q", ...flags], undefined, !flags.includes("-W"));

export function median(values: number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return (
    ((sorted[Math.floor((sorted.length - 1) / 2)] ?? 0) + (sorted[Math.floor(sorted.length / 2)] ?? 0)) / 2
  );
}

/** A piece of work to time. `prepare` is not timed. */
export interface Case {
  name: string;
  prepare?(): unknown;
  run(): Sample | Promise<Sample>;
  /** Fewer rounds than the others, for a slow one. */
  rounds?: number;
}

/** Runs the cases in turn, round after round, so that a slow spell of the machine hits them all. The first is the baseline. */
export async function compare(title: string, cases: Case[], rounds: number): Promise<void> {
  const samples = new Map(cases.map((one) => [one, [] as Sample[]]));
  for (let round = 0; round < rounds; round++) {
    for (const one of cases.filter((candidate) => round < (candidate.rounds ?? rounds))) {
      await one.prepare?.();
      samples.get(one)?.push(await one.run());
    }
  }
  const rows = [...samples].map(([{ name }, taken]) => ({
    name,
    seconds: median(taken.map(({ seconds }) => seconds)),
    megabytes: Math.max(...taken.map(({ megabytes = 0 }) => megabytes)),
  }));
  console.log(`\n| ${title} | Median | Ratio | Peak memory |\n|---|--:|--:|--:|`);
  for (const { name, seconds, megabytes } of rows) {
    const ratio = seconds / (rows[0]?.seconds ?? 1);
    console.log(
      `| ${name} | ${seconds.toFixed(3)} s | ${ratio.toFixed(ratio < 0.1 ? 3 : 2)} | ${megabytes ? `${Math.round(megabytes)} MB` : ""} |`,
    );
  }
}
