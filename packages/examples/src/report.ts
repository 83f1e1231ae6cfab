import { isAbsolute, relative, sep } from "node:path";
import type { Place } from "@shedu/doctree";
import type { Page, Report } from "@shedu/engine";
import { type Failure, type Placed, type Result, scriptName } from "./example.js";

const FRAME = /^\s*at (?:async )?(?:.*? \()?(.+?):(\d+):(\d+)\)?$/gm;
const MOST_NOTES = 3;

/** A frame of a stack as a place in the site's own code, and the example that it is in, if any. */
type Frame = { at: Place; within?: Placed };

function framesOf(stack: string, chain: Placed[], page: Page): Frame[] {
  return [...stack.matchAll(FRAME)].flatMap(([, name = "", ...point]): Frame[] => {
    const [line = 1, column = 1] = point.map(Number);
    const within = chain.findLast(
      ({ example }, index) =>
        name === scriptName(index) || (example.isSaved && name === page.absolutePath(example.file)),
    );
    if (within) {
      const { example, place } = within;
      // What follows the code is its conditions, which are typed among the options.
      const isCondition = example.conditions.length > 0 && line > example.code.split("\n").length;
      const at = { ...place, line: place.line + line - 1, column: place.column + column - 1 };
      return [{ within, at: isCondition ? (page.place ?? place) : at }];
    }
    if (!isAbsolute(name) || /[\\/](node_modules|(site|dist)-packages)[\\/]/.test(name)) return [];
    return [{ at: { file: relative(page.absolutePath("."), name).replaceAll(sep, "/"), line, column } }];
  });
}

/** The error goes on the example's own line. The calls from there to the throw are its notes. */
function locate({ stack }: Failure, chain: Placed[], page: Page): Pick<Report, "at" | "related"> {
  const frames = framesOf(stack, chain, page);
  const own = frames.findIndex(({ within }) => within === chain.at(-1));
  const related = frames
    .slice(0, own < 0 ? MOST_NOTES : Math.min(own, MOST_NOTES))
    .map(({ at }, depth) => ({ at, message: depth === 0 ? "it failed here" : "called from here" }));
  return { at: frames[own]?.at, related };
}

/** Whether the last example of a chain did what it should. If not, that is reported. */
export function judge({ failure }: Result, chain: Placed[], page: Page): boolean {
  const mustThrow = chain.at(-1)?.example.mustThrow;
  if (!failure) {
    if (mustThrow)
      page.error('The example has "exception", but threw nothing.', { rule: "missing-exception" });
    return !mustThrow;
  }
  const { rule, summary } = failure;
  if (rule === "example-failed" && mustThrow) return true;
  page.error(rule === "example-failed" ? `The example failed: ${summary}` : summary, {
    rule,
    ...locate(failure, chain, page),
  });
  return false;
}
