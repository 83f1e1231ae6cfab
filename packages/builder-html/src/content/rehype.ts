import type { ElementContent, Root, RootContent } from "hast";
import { type PluggableList, unified } from "unified";
import { VFile } from "vfile";
import { checkedNodesOf } from "../markup.js";
import { reportFailure } from "../plugin-failure.js";
import type { Destination } from "./state.js";

/** Runs the site's rehype plugins on some content, and reports what they say of it. */
export async function runRehype(
  children: ElementContent[],
  plugins: PluggableList,
  { output, page }: Destination,
): Promise<RootContent[]> {
  const file = new VFile({ path: output.page(page)?.file ?? page, cwd: output.absolutePath(".") });
  const tree: Root = { type: "root", children };
  try {
    const result = (await unified().use(plugins).run(tree, file)) as Root;
    for (const { reason, ruleId, fatal } of file.messages)
      output[fatal ? "error" : "warn"](reason, { rule: ruleId ?? "rehype" });
    checkedNodesOf(result.children as ElementContent[]);
    return result.children;
  } catch (error) {
    reportFailure(output, { owner: undefined, task: "html.rehypePlugins" }, error);
    return children;
  }
}
