import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import {
  DEFAULTS,
  gdotDirective,
  graphDirective,
  graphStyles,
  LAYOUTS,
  type Layout,
  LONGEST_TIMEOUT,
} from "@shedu/graphs";
import * as v from "valibot";

/** The options of `graphviz()`. */
export interface GraphvizOptions {
  /** The layout engine of a graph that names none. Defaults to `dot`. */
  layout?: Layout;
  /** The seconds that the layout of a graph may take. Defaults to 30. */
  timeout?: number;
}

const schema = v.strictObject({
  layout: v.optional(v.picklist(LAYOUTS), DEFAULTS.layout),
  timeout: v.optional(v.pipe(v.number(), v.gtValue(0), v.maxValue(LONGEST_TIMEOUT)), DEFAULTS.timeout),
});

/** Adds `graphviz` and `gdot`. Graphviz itself comes with Shedu, as WebAssembly. */
export function graphviz(options: GraphvizOptions = {}): Plugin {
  const settings = checkOptions("graphviz", schema, options);
  return definePlugin({
    name: "graphviz",
    options: settings,
    directives: { graphviz: graphDirective(settings), gdot: gdotDirective(settings) },
    hooks: [graphStyles],
  });
}
