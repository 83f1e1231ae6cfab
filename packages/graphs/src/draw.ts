import { instance } from "@viz-js/viz";
import { cleanSvg } from "./clean-svg.js";
import { type Problem, problemsOf } from "./problems.js";

export interface Drawing {
  /** Absent if there was an error. */
  svg?: string;
  problems: Problem[];
}

const FONT = { fontname: "Helvetica" };

export async function draw(dot: string, engine: string): Promise<Drawing> {
  // A new instance each time, since Graphviz remembers earlier graphs: it gives some warnings only once.
  const { output, errors } = (await instance()).render(dot, {
    format: "svg",
    engine,
    graphAttributes: { ...FONT, bgcolor: "transparent" },
    nodeAttributes: FONT,
    edgeAttributes: FONT,
  });
  const problems = problemsOf(errors, dot);
  if (problems.some(({ level }) => level === "error")) return { problems };
  if (!output) return { problems: [{ level: "error", message: "there is no graph here." }] };
  return { svg: cleanSvg(output), problems };
}
