/** Where the preview's script and its stream of `PreviewState` are served. */
export const SCRIPT_PATH = "/__shedu/preview.js";
export const EVENTS_PATH = "/__shedu/events";

/** A warning or error, worded for the browser. */
export interface PreviewProblem {
  severity: "warning" | "error";
  /** `path:line:column`, or nothing. */
  place: string;
  message: string;
  /** The line of source, and notes on other places. */
  details: string[];
}

export interface PreviewState {
  /** Changes whenever a file of the site does. */
  version: string;
  problems: PreviewProblem[];
}
