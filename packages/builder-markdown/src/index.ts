import { definePlugin, type Plugin } from "@shedu/engine";

/** The `markdown` builder. */
export const markdownBuilder = (): Plugin =>
  definePlugin({
    name: "markdown-builder",
    builders: { markdown: async () => (await import("./builder.js")).builder },
  });
