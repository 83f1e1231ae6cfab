import { definePlugin, type Plugin } from "@shedu/engine";

const WEBSITES = ["html", "dirhtml"];

/** The `markdown` builder. With `besideHtml`, a website gets its files too. */
export const markdownBuilder = ({ besideHtml = false }: { besideHtml?: boolean } = {}): Plugin =>
  definePlugin({
    name: "markdown-builder",
    builders: { markdown: async () => (await import("./builder.js")).builder },
    async writeSite(output) {
      if (besideHtml && WEBSITES.includes(output.builder.name))
        await (await import("./beside-html.js")).writeBesideHtml(output);
    },
  });
