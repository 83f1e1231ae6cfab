import { type Inline, n } from "@shedu/doctree";
import { type Directive, directive, option, type Role, role } from "@shedu/engine";
import { type LinkType, linkOf, withTooltip } from "./links.js";
import { COLORS, classList, color, filled, textAlign } from "./options.js";

const button = (description: string, isUrl: boolean): Directive =>
  directive({
    description,
    argument: option.string(isUrl ? "The address." : "The label, page or object.").required(),
    options: {
      color,
      outline: option.flag("Has only an outline of that color."),
      align: textAlign,
      expand: option.flag("Takes the whole width."),
      "click-parent": option.flag("A click anywhere on the card around it follows it."),
      tooltip: option.string("Shown under the pointer."),
      shadow: option.flag("Gives it a shadow."),
      "ref-type": option.choice(["any", "ref", "doc", "myst"], "What a reference names.").default("any"),
      class: option.classes("Classes for the button."),
    },
    body: "raw",
    async read({ argument, options, body }, page) {
      const { color, outline, align, expand, shadow } = options;
      const text = body.text.trim() ? await page.parseInline({ ...body, text: body.text.trimEnd() }) : [];
      const classes = classList(
        "sd-btn",
        color && `sd-btn-${outline ? "outline-" : ""}${color}`,
        expand && "sd-w-100",
        options["click-parent"] && "sd-stretched-link",
        shadow && "sd-shadow-sm",
        options.class,
      );
      const link = { ...linkOf(isUrl ? "url" : options["ref-type"], argument, text, page), classes };
      return { ...n.paragraph(withTooltip(link, options.tooltip)), classes: align && [`sd-text-${align}`] };
    },
  });

export const buttons: Record<string, Directive> = {
  "button-link": button("A link to an address that looks like a button. Its body is its text.", true),
  "button-ref": button("A link within the site that looks like a button. Its body is its text.", false),
};

/** `text;tooltip`, or with a link `text <target>;tooltip`, as a bare address may hold semicolons. */
const badge = (classes: string[], type: LinkType | undefined): Role =>
  role({
    description: type
      ? "A badge that is a link: `text <target>`."
      : "A badge. A tooltip may follow a semicolon.",
    read({ text }, page) {
      const plain = (typed: string): Inline[] => [n.text(typed.trim().replaceAll("\\;", ";"))];
      if (!type) {
        const [, shown = text, tooltip] = /^(.*)(?<!\\);\s*(\S.*)$/s.exec(text) ?? [];
        return withTooltip(n.span({ classes: [...classes] }, plain(shown)), tooltip);
      }
      const [, shown, target = text, tooltip] = /^(.+?)\s*<([^<>]*)>\s*(?:;\s*(.*))?$/s.exec(text) ?? [];
      return withTooltip(
        { ...linkOf(type, target, shown ? plain(shown) : [], page), classes: [...classes] },
        tooltip,
      );
    },
  });

const LOOKS: Array<[suffix: string, classes: string[]]> = [
  ["", []],
  ...COLORS.flatMap(
    (name): Array<[string, string[]]> => [
      [`-${name}`, filled(name)],
      [`-${name}-line`, [`sd-outline-${name}`, `sd-text-${name}`]],
    ],
  ),
];

export const badges: Record<string, Role> = Object.fromEntries(
  Object.entries({ bdg: undefined, "bdg-link": "url", "bdg-ref": "any" } as const).flatMap(([name, type]) =>
    LOOKS.map(([suffix, look]) => [name + suffix, badge(["sd-badge", ...look], type)]),
  ),
);
