import { extendHtml } from "@shedu/builder-html";
import { checkOptions, definePlugin, directive, option, type Plugin } from "@shedu/engine";
import * as v from "valibot";
import styles from "../assets/graphviz.css?bundle";
import { gdotOptions, graphOptions, LAYOUTS, type Layout, LONGEST_TIMEOUT } from "./options.js";

export interface GraphvizOptions {
  /** The layout engine of a graph that names none. Defaults to `dot`. */
  layout?: Layout;
  /** The seconds that the layout of a graph may take. Defaults to 30. */
  timeout?: number;
}

const schema = v.strictObject({
  layout: v.optional(v.picklist(LAYOUTS), "dot"),
  timeout: v.optional(v.pipe(v.number(), v.gtValue(0), v.maxValue(LONGEST_TIMEOUT)), 30),
});

/** Adds `graphviz` and `gdot`. Graphviz itself comes with Shedu, as WebAssembly. */
export function graphviz(options: GraphvizOptions = {}): Plugin {
  const settings = checkOptions("graphviz", schema, options);
  return definePlugin({
    name: "graphviz",
    options: settings,
    directives: {
      graphviz: directive({
        description: "Draws a graph, from DOT in its body, in a file, or printed by a script.",
        argument: option.string("The file to read. Beside a body, it is the caption."),
        options: graphOptions,
        body: "raw",
        async read({ argument, options, body }, page) {
          const { readSource, showGraph } = await import("./show-graph.js");
          const isFile = argument !== undefined && !body.text.trim();
          const caption = isFile ? options.caption : [argument ?? [], options.caption ?? []].flat().join(" ");
          return showGraph(
            isFile ? readSource(argument, page) : body,
            { ...options, caption },
            settings,
            page,
          );
        },
      }),

      gdot: directive({
        description:
          "`graphviz` with the options of the Sphinx extension of this name. Its scripts are Python.",
        options: gdotOptions,
        body: "raw",
        async read({ options, body }, page) {
          const { showGraph } = await import("./show-graph.js");
          const language = options.language ?? body.language ?? "python";
          return showGraph(body, { ...options, language }, settings, page);
        },
      }),
    },
    hooks: [extendHtml({ styles: [styles] })],
  });
}
