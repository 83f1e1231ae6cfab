import { n } from "@shedu/doctree";
import { type Directive, directive, option } from "@shedu/engine";
import type { Questions } from "../questions.js";
import { candidatesOf } from "./candidates.js";

const STYLE =
  "rankdir=LR; node [shape=box style=rounded fontname=Helvetica fontsize=11 height=0.3]; edge [dir=back arrowtail=empty]";

export const diagramDirective = (questions: Questions): Directive =>
  directive({
    description: "Draws what some Python classes inherit from. A module stands for its classes.",
    argument: option.string("The classes and modules, separated by spaces.").required(),
    options: {
      parts: option
        .integer(
          "Shows this many parts of each name from its end or, if negative, drops as many from its start.",
        )
        .default(0),
      "private-bases": option.flag("Also shows classes whose names start with an underscore."),
      "top-classes": option.list("Classes whose bases are left out."),
      caption: option.string("A caption."),
    },
    async read({ argument, options }, page) {
      const names = argument.split(/\s+/).map((name) => candidatesOf(name, undefined, page));
      const all =
        (await questions.ask("hierarchy", { names, stops: options["top-classes"] ?? [] }, page)) ?? [];
      const isShown = (name: string): boolean => options["private-bases"] || !/\._[^.]*$/.test(name);
      const classes = all
        .filter(([name]) => isShown(name))
        .map(([name, bases]) => [name, bases.filter(isShown)] as const);
      if (classes.length === 0) return n.paragraph(n.inlineCode(argument));

      const label = (name: string): string => name.split(".").slice(-options.parts).join(".");
      const nodes = [...new Set(classes.flat(2))].map((name) => `"${name}" [label="${label(name)}"]`);
      const edges = classes.flatMap(([name, bases]) => bases.map((base) => [base, name] as const));
      const body = `digraph { ${[STYLE, ...nodes, ...edges.map(([base, name]) => `"${base}" -> "${name}"`)].join("; ")} }`;
      const told = classes.map(([name, bases]) =>
        [label(name), bases.map(label).join(", ")].filter(Boolean).join(" ← "),
      );
      return n.directive("autodoc-graph", {
        options: { alt: `${page.translate("Inheritance")}: ${told.join("; ")}`, caption: options.caption },
        body,
      });
    },
  });
