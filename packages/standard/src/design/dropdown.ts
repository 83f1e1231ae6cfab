import { n } from "@shedu/doctree";
import { type Directive, directive, option } from "@shedu/engine";
import { octicon } from "./icons.js";
import { classesOf, classList, color, filled, margin } from "./options.js";

export const dropdown: Directive = directive({
  description: "A `collapse` that may have a color and an icon.",
  argument: "markup",
  options: {
    open: option.flag("Starts unfolded."),
    color,
    icon: option.string("An Octicon, to put before the title."),
    chevron: option.choice(["right-down", "down-up"], "Where its arrow points when folded and unfolded."),
    animate: option.choice(["fade-in", "fade-in-slide-down"], "How its body appears."),
    margin,
    "class-container": classesOf("the whole"),
    "class-title": classesOf("its title"),
    "class-body": classesOf("its body"),
  },
  body: "markup",
  read({ argument, options, body }, page) {
    const { open, color, icon, chevron, animate, margin, "class-body": inner } = options;
    const words = argument.length > 0 ? argument : [n.text(page.translate("Details"))];
    return {
      type: "collapse",
      open,
      classes: classList(
        "sd-dropdown",
        animate && `sd-${animate}`,
        chevron === "down-up" && "sd-chevron-down",
        margin,
        options["class-container"],
      ),
      children: [
        {
          type: "title",
          classes: classList("sd-summary-title", color && filled(color), options["class-title"]),
          children: [...(icon ? octicon(icon, page, "1em", "sd-summary-icon") : []), ...words],
        },
        n.container({ classes: classList("sd-summary-content", inner) }, body),
      ],
    };
  },
});
