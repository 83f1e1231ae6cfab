import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom/worker";

export { Plot };

const COLORS = ["#2563c9", "#d9480f", "#2b8a3e", "#9c36b5", "#0c8599", "#a67c00"];
const FONT_SIZE = 14;
const AXIS = { label: null, labelAnchor: "center", labelArrow: "none" } as const;

/** Plot's own legends are HTML, which an image cannot hold. This one is a row of marks above the frame. */
function legend(names: string[]): Plot.Markish[] {
  const widths = names.map((name) => 30 + 0.55 * FONT_SIZE * name.length);
  return names.map((name, index) => {
    const dx = widths.slice(0, index).reduce((total, width) => total + width, 5);
    const place = { frameAnchor: "top-left", dy: -24 } as const;
    return [
      Plot.dot([name], { ...place, dx, r: 5, fill: () => name }),
      Plot.text([name], { ...place, dx: dx + 10, lineAnchor: "middle" }),
    ];
  });
}

/** Draws a plot as SVG, with no browser. `series` names its colors in order, and gives it a legend. */
export function chart({ series, ...options }: Plot.PlotOptions & { series?: string[] }): string {
  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  const svg = Plot.plot({
    document,
    width: 560,
    height: 300,
    marginTop: series ? 36 : 24,
    marginLeft: 68,
    marginBottom: 46,
    grid: true,
    color: { type: "categorical", domain: series, range: COLORS },
    ...options,
    x: { ...AXIS, ...options.x },
    y: { ...AXIS, ...options.y },
    marks: [options.marks, legend(series ?? [])],
  });
  svg.setAttribute("font-size", String(FONT_SIZE));
  return svg.outerHTML;
}

export const [BLUE, ORANGE] = COLORS;
