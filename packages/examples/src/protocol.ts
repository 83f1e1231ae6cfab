// What Shedu and an example's process say to each other. The scripts in `assets` speak it too.

import type { ProcessMessage } from "@shedu/running";
import type { Display } from "./example.js";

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

export type ModuleMessage =
  /** A file was loaded as a module, or tried as one. */
  | { type: "module"; path: string; changed?: number }
  /** An import led to a file. */
  | { type: "import"; path: string; specifier: string; from?: string }
  /** A stack that was looked at has a line of this file. */
  | { type: "frame"; path: string };

export type Message =
  | Question
  | ModuleMessage
  | ProcessMessage
  | ({ type: "thrown" } & Thrown)
  | { type: "figure"; path: string; alt?: string | null; caption?: string | null }
  | ({ type: "display" } & Display)
  | { type: "line"; line: number }
  | { type: "leftover"; what: string }
  | { type: "tried"; output?: string }
  | { type: "done" };

/** What every driver that takes requests is told of an example. Paths are absolute. */
export interface Request {
  cwd: string;
  env: Record<string, string>;
  /** The file that the example stands in. */
  file: string;
  mutedWarnings: string[];
  /** Whether its variables are kept. */
  store: boolean;
  /** Whether the process ends with it. Otherwise the driver says `done`, and waits for the next or for `null`. */
  last: boolean;
  /** How many seconds to wait for work that outlasts its last line. */
  grace: number;
}

export interface ModuleRequest extends Request {
  url: string;
  /** Whether it imports more than Node's own modules. */
  needsHooks: boolean;
}

/** The last module is the example. Each link has the index of the module that it leads to. */
export interface RealmRequest {
  modules: Array<{ code: string; links: Array<[specifier: string, index: number]> }>;
  outputLimit: number;
}

export type Compiled = { code: string } | { error: Thrown };
