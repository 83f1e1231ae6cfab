import { type BuilderInfo, type Context, hook, type Output } from "@shedu/engine";
import { navOf } from "@shedu/standard";
import type { HtmlOptions } from "./options.js";

/** Carries the options to any step, so that HTML rendered for another plugin has the site's macros too. */
export const siteOptions = hook<HtmlOptions>("shedu/html-options");

export const optionsOf = (context: Context): HtmlOptions =>
  context.connected(siteOptions).at(-1)?.value ?? {};

export const hasSearch = (context: Context): boolean => optionsOf(context).search !== false;

/** Whether the build writes a file for each page, as `singlehtml` does not. */
export const isWebsite = ({ builder }: { builder: BuilderInfo }): boolean =>
  /^(dir)?html$/.test(builder.name);

export const hasTabs = (output: Output): boolean => isWebsite(output) && optionsOf(output).tabs === true;

export const isExpandable = (output: Output): boolean =>
  isWebsite(output) && (optionsOf(output).expandable ?? navOf(output) !== undefined);

export const hasVersions = (output: Output): boolean =>
  isWebsite(output) && Boolean(optionsOf(output).versions);
