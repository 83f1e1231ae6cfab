import { extendHtml, type HtmlPage, type LayoutPart } from "../extension.js";
import { checkedNodesOf, type Html } from "../markup.js";
import { reportFailure } from "../plugin-failure.js";
import { layoutOf, omits } from "./page-layouts.js";
import { createTitleWriter, titlesOn } from "./titles.js";
import type { Draft, View } from "./view.js";

/** Makes the page that plugins see, and lets each of them change it. */
export async function createView(draft: Draft): Promise<View> {
  const { info, links, navigation, options, output } = draft;
  const { description } = info.frontMatter;
  const layout = layoutOf(info);
  const page: HtmlPage = {
    ...info,
    description: typeof description === "string" ? description : undefined,
    head: [],
    bodyClasses: layout ? [`layout-${layout}`] : [],
    navigation,
    output,
    pageUrl: links.page,
    fileUrl: links.file,
  };

  const extensions = output.connected(extendHtml);
  for (const { plugin, value } of extensions) {
    try {
      if (!value.page) continue;
      await value.page(page);
      // Anything but HTML throws here, where the plugin is known.
      page.head.push(checkedNodesOf(page.head.splice(0)));
    } catch (error) {
      reportFailure(output, { owner: plugin, task: "its HTML page hook" }, error);
    }
  }

  const layouts = [
    ...extensions.map(({ plugin, value }) => ({ owner: plugin, layout: value.layout })),
    { owner: undefined, layout: options.layout },
  ];
  const part = async (name: LayoutPart, original: Html): Promise<Html> => {
    let current = omits(info, name) ? undefined : original;
    for (const { owner, layout } of layouts) {
      try {
        if (layout?.[name]) current = checkedNodesOf(await layout[name](page, current));
      } catch (error) {
        reportFailure(output, { owner, task: `the layout part "${name}"` }, error);
      }
    }
    return current;
  };

  return { ...draft, page, part, titleOf: await createTitleWriter(titlesOn(draft), output) };
}
