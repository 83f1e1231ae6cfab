// What Shedu and an example's process say to each other. The scripts in `assets` speak it too.

/** Starts a message, which is a line of JSON. Messages travel within the output, so they keep their place in it. */
export const MARKER = "\0shedu:";

/** The descriptors on which Shedu sends lines of JSON: examples to run, and answers to questions. */
export const REQUESTS = 3;
export const ANSWERS = 4;

/** `update` opens a file both ways, and counts as writing only if the file then changes. */
export type Access = "read" | "stat" | "exists" | "list" | "update" | "write";

export interface FileUse {
  access: Access;
  path: string;
  /** The file's change time at that moment, if it existed. */
  changed?: number | null;
}

export interface Thrown {
  /** The error's name and message. */
  summary: string;
  /** What a page shows of it. */
  detail: string;
  /** Lines of the form `at FILE:LINE:COLUMN`, innermost first. */
  stack: string;
}

export type Question =
  | { type: "compile"; path: string }
  | { type: "alias"; specifier: string }
  | { type: "resolve"; specifier: string; from: string };

export type Message =
  | Question
  | ({ type: "file" } & FileUse)
  | ({ type: "thrown" } & Thrown)
  | { type: "variable"; name: string }
  | { type: "libraries"; folders: string[] }
  | { type: "figure"; path: string; alt?: string | null; caption?: string | null }
  | { type: "line"; line: number }
  | { type: "leftover"; what: string }
  | { type: "done" }
  | { type: "missing" }
  | { type: "exit"; status: number };

/** What every driver that takes requests is told of an example. Paths are absolute. */
export interface Request {
  cwd: string;
  env: Record<string, string>;
  /** The file that the example stands in. */
  file: string;
  mutedWarnings: string[];
  /** Whether its variables are kept. */
  store: boolean;
  /** Whether the process ends with it. Otherwise the driver says `done`, and waits for the next. */
  last: boolean;
  /** How many seconds to wait for work that outlasts its last line. */
  grace: number;
}

export interface ModuleRequest extends Request {
  url: string;
  /** Whether it imports more than Node's own modules. */
  needsHooks: boolean;
}

export type Compiled = { code: string } | { error: Thrown };
