import type { Alignment } from "@shedu/doctree";
import { option } from "@shedu/engine";
import { LONGEST_TIMEOUT } from "@shedu/examples";

export const LAYOUTS = [
  "dot",
  "neato",
  "fdp",
  "sfdp",
  "circo",
  "twopi",
  "osage",
  "patchwork",
  "nop",
  "nop2",
] as const;

export type Layout = (typeof LAYOUTS)[number];

/** What holds for a graph that does not say. */
export interface Settings {
  layout: Layout;
  timeout: number;
}

export const DEFAULTS: Settings = { layout: "dot", timeout: 30 };

export const graphOptions = {
  caption: option.string("Makes it a numbered figure with this caption."),
  alt: option.string("What it shows, for those who cannot see it. Defaults to the caption, or its labels."),
  layout: option.choice(LAYOUTS, "The layout engine."),
  width: option.length("Its width."),
  align: option.choice(["left", "center", "right"], "Where it sits across the page."),
  script: option.string(
    "Runs the source, and draws what it prints. With a value, only what follows that text.",
  ),
  language: option.string("The script's language, if no fence names one."),
  current: option.flag("Runs the script in the page's folder."),
  deps: option.list("The script's other inputs, as for `runcode`."),
  timeout: option.number("The seconds that the layout may take, and the script.", {
    min: 0.001,
    max: LONGEST_TIMEOUT,
  }),
};

export const gdotOptions = {
  ...graphOptions,
  format: option.choice(["svg", "png"], "Has no effect: a graph is always SVG."),
  url: option.string("Has no effect: a graph is drawn at build time, and needs no library in the browser."),
  process: option.flag("Has no effect: a script always runs in a process of its own."),
};

export interface GraphOptions {
  caption?: string;
  alt?: string;
  layout?: Layout;
  width?: string;
  align?: Alignment;
  script?: string;
  language?: string;
  current: boolean;
  deps?: string[];
  timeout?: number;
}
