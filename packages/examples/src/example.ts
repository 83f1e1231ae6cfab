import type { Place } from "@shedu/doctree";
import type { Thrown } from "./protocol.js";

/** All that decides an example's result, apart from what it reads. It holds no place and no absolute path. */
export type Example = {
  language: string;
  code: string;
  /** The file that its imports and `__WD__` start from. */
  file: string;
  /** Whether `file` holds just this code. */
  isSaved: boolean;
  isCell: boolean;
  current: boolean;
  env: Array<[name: string, value: string]>;
  /** The files that the author listed. */
  deps: string[];
  conditions: string[];
  mutedWarnings: string[];
  precision: number | null;
  sysVariable: string | null;
  timeout: number;
  mustThrow: boolean;
  store: boolean;
  restore: boolean;
};

/** An example, and where its code starts. */
export interface Placed {
  example: Example;
  place: Place;
}

export interface Figure {
  /** A `data:` URL. */
  url: string;
  alt?: string;
  caption?: string;
}

/** What a value of a cell says of itself, in markup. */
export interface Display {
  format: "html" | "markdown" | "latex";
  text: string;
}

export interface Failure extends Thrown {
  /** Only `example-failed` can be what `exception` expects. */
  rule: "example-failed" | "example-timeout" | "output-limit" | "missing-interpreter" | "bad-figure";
}

/** What came of running an example. */
export interface Result {
  output: Array<string | Figure | Display>;
  failure?: Failure;
  /** What was still running after its last line. */
  leftover?: string;
  /** Whether its process is gone. */
  ended: boolean;
}

export const failure = (rule: Failure["rule"], summary: string): Failure => ({
  rule,
  summary,
  detail: summary,
  stack: "",
});

/** What messages and tracebacks call the nth example of a process, counted from 0. */
export const scriptName = (index: number): string => (index === 0 ? "<example>" : `<example ${index + 1}>`);
