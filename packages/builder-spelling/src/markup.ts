import { n } from "@shedu/doctree";
import { alias, collection, directive, option, type Plugin, role } from "@shedu/engine";

/** The words that a page accepts. */
export const pageWords = collection<string>("shedu/spelling-words");

/** Nothing in a node of this class is checked. */
export const UNCHECKED = "no-spelling";

export const directives: Plugin["directives"] = {
  "spelling-word-list": directive({
    description: "Accepts words on this page: those of its argument and its body.",
    argument: option.string("Words, separated by spaces."),
    body: "raw",
    read({ argument = "", body }, page) {
      for (const word of `${argument} ${body.text}`.match(/[^\s,]+/g) ?? []) page.collect(pageWords, word);
    },
  }),
  spelling: alias("spelling-word-list"),
};

export const roles: Plugin["roles"] = {
  "spelling-word": role({
    description: "Shows a word, and accepts it throughout this page.",
    read({ text, content }, page) {
      for (const word of text.match(/\S+/g) ?? []) page.collect(pageWords, word);
      return content;
    },
  }),
  "spelling-ignore": role({
    description: "Shows text that is not spell-checked.",
    markup: true,
    read: ({ content }) => n.span({ classes: [UNCHECKED] }, content),
  }),
};
