import { n } from "@shedu/doctree";
import { type Directive, directive, InputError, option, type Role, role } from "@shedu/engine";
import { absoluteName } from "../navigation/toctree-entries.js";
import { isWebAddress } from "./local-paths.js";
import { reference } from "./resolve-reference.js";

/** The option through which a role shows one text and names another. */
export const to = option.string("The target, if the text in brackets is what to show.");

/** Each role under its own name, and under the one that says which domain it is of: `std:ref`. */
export const withStandardPrefix = (roles: Record<string, Role>): Record<string, Role> => ({
  ...roles,
  ...Object.fromEntries(Object.entries(roles).map(([name, role]) => [`std:${name}`, role])),
});

const labelRole = (description: string, shows: "title" | "number" | "equation"): Role =>
  role({
    description,
    markup: true,
    options: { to },
    read: (input) => reference({ kind: "label", shows }, plain(input)),
  });

/** A name is not markup: `my_old_label` has no emphasis in it. */
export function plain<Input extends { text: string; options: { to?: string } }>(input: Input): Input {
  return input.options.to === undefined ? { ...input, content: [n.text(input.text)] } : input;
}

export const referenceRoles: Record<string, Role> = {
  ref: labelRole("Links to a label, and shows the title of what it marks.", "title"),
  numref: labelRole(
    "Links to a figure, table or numbered section by its number. `%s` in the text stands for it.",
    "number",
  ),
  eq: labelRole("Links to a labelled equation by its number.", "equation"),

  doc: role({
    description: "Links to a page, named from this one or, with `/`, from the root.",
    markup: true,
    options: { to },
    read(input, page) {
      const node = reference({ kind: "page", shows: "title" }, plain(input));
      const name = node.target.trim();
      // A prefix names another site's inventory.
      return { ...node, target: /^[\w-]+:/.test(name) ? name : absoluteName(name, page.name) };
    },
  }),

  term: role({
    description: "Links to a term of a glossary.",
    markup: true,
    options: { to },
    read: (input) => ({ ...reference({ kind: "term", shows: "text" }, plain(input)), classes: ["term"] }),
  }),

  download: role({
    description: "Links to a file, which is copied into the site.",
    markup: true,
    options: { to },
    read({ text, content, options }, page) {
      const path = (options.to ?? text).trim();
      const children = options.to === undefined ? [n.text(path)] : content;
      if (isWebAddress(path)) return n.link({ url: path }, children);
      const hasFragment = path.includes("#") && !page.exists(page.resolvePath(path));
      const [name = path, urlSuffix] = hasFragment ? path.split(/(#.*)/s) : [];
      return { type: "download", file: page.resolvePath(name), ...(urlSuffix && { urlSuffix }), children };
    },
  }),
};

const anchor = option.string("Its anchor on this page, if not one made from its label.");

export const label: Directive = directive({
  description: "Labels the block that follows, so that any page can refer to it.",
  argument: option.string("The label. With `anchor` it may be left out."),
  options: { anchor },
  read({ argument, options }) {
    if (!argument && !options.anchor)
      throw new InputError('"label" needs a label as its argument, or an "anchor".', {
        rule: "missing-argument",
      });
    return n.target({
      ...(argument && { labels: [argument] }),
      ...(options.anchor && { id: options.anchor }),
    });
  },
});

export const span: Role = role({
  description: "Gives some words a label, an anchor or classes.",
  markup: true,
  options: { anchor },
  read: ({ content, options }) => n.span({ id: options.anchor }, content),
});
