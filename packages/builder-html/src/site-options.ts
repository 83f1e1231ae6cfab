import { type Context, hook } from "@shedu/engine";
import type { HtmlOptions } from "./options.js";

/** Carries the options to any step, so that HTML rendered for another plugin has the site's macros too. */
export const siteOptions = hook<HtmlOptions>("shedu/html-options");

export const optionsOf = (context: Context): HtmlOptions =>
  context.connected(siteOptions).at(-1)?.value ?? {};

export const hasSearch = (context: Context): boolean => optionsOf(context).search !== false;
