import type { Root } from "@shedu/doctree";
import type { Output, PageInfo } from "@shedu/engine";
import type { PageNavigation } from "@shedu/standard";
import type { Content } from "../content/render-content.js";
import type { HtmlPage, LayoutPart } from "../extension.js";
import type { Links } from "../links.js";
import type { Html } from "../markup.js";
import type { HtmlOptions } from "../options.js";
import type { TitleWriter } from "./titles.js";

/** A page whose content is rendered, and which is still to be laid out. */
export interface Draft {
  info: PageInfo;
  tree: Root;
  content: Content;
  links: Links;
  navigation: PageNavigation;
  options: HtmlOptions;
  output: Output;
}

/** All that the parts of the layout draw on. */
export interface View extends Draft {
  page: HtmlPage;
  titleOf: TitleWriter;
  /** What stands in a part, once plugins and the config have had their say. */
  part(name: LayoutPart, original: Html): Promise<Html>;
}
