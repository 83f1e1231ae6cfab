import { type Directive, directive, option } from "@shedu/engine";
import { DEFAULTS, gdotOptions, graphOptions, type Settings } from "./options.js";

export const graphDirective = (settings: Settings = DEFAULTS): Directive =>
  directive({
    description: "Draws a graph, from DOT in its body, in a file, or printed by a script.",
    argument: option.string("The file to read. Beside a body, it is the caption."),
    options: graphOptions,
    body: "raw",
    async read({ argument, options, body }, page) {
      const { readSource, showGraph } = await import("./show-graph.js");
      const isFile = argument !== undefined && !body.text.trim();
      const caption = isFile ? options.caption : [argument ?? [], options.caption ?? []].flat().join(" ");
      return showGraph(isFile ? readSource(argument, page) : body, { ...options, caption }, settings, page);
    },
  });

export const gdotDirective = (settings: Settings): Directive =>
  directive({
    description: "`graphviz` with the options of the Sphinx extension of this name. Its scripts are Python.",
    options: gdotOptions,
    body: "raw",
    async read({ options, body }, page) {
      const { showGraph } = await import("./show-graph.js");
      const language = options.language ?? body.language ?? "python";
      return showGraph(body, { ...options, language }, settings, page);
    },
  });
