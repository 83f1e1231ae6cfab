// Cards, grids and their kin, under the names and options of sphinx-design. They are standard nodes with classes.
import type { Directive, Role } from "@shedu/engine";
import { articleInfo } from "./article-info.js";
import { badges, buttons } from "./buttons.js";
import { cards } from "./cards.js";
import { dropdown } from "./dropdown.js";
import { grids } from "./grids.js";
import { features, hero } from "./hero.js";
import { icons } from "./icons.js";

export { lowerIcon } from "./icons.js";

export const designDirectives: Record<string, Directive> = {
  ...cards,
  ...grids,
  ...buttons,
  dropdown,
  hero,
  features,
  "article-info": articleInfo,
};

export const designRoles: Record<string, Role> = { ...badges, ...icons };
