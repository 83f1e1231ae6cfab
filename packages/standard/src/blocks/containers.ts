import { n } from "@shedu/doctree";
import { type Directive, directive, option } from "@shedu/engine";

export const containers: Record<string, Directive> = {
  collapse: directive({
    description: "Content that is folded away under a title.",
    argument: "markup",
    options: { open: option.flag("Starts unfolded.") },
    body: "markup",
    needsBody: true,
    read: ({ argument, options: { open }, body }) => n.collapse({ open, title: argument }, body),
  }),

  container: directive({
    description: "Groups blocks under some classes, for your own CSS.",
    argument: option.classes("The classes."),
    body: "markup",
    needsBody: true,
    read: ({ argument: classes, body }) => n.container({ classes }, body),
  }),

  rubric: directive({
    description: "A heading that starts no section.",
    argument: "markup",
    options: { "heading-level": option.integer("Accepted for Sphinx's sake.", { min: 1, max: 6 }) },
    read: ({ argument }) => n.rubric(argument),
  }),
};
