import { type Directive, directive, option } from "@shedu/engine";

export const ifconfig = (values: Record<string, unknown> = {}): Directive =>
  directive({
    description: "Keeps its body only if a condition holds of the config's `sphinx.values`.",
    argument: option.string("A condition in Python, such as `level in ('alpha', 'beta')`.").required(),
    body: "lazy",
    async read({ argument, body }, page) {
      const { holds } = await import("./python-condition.js");
      const { title: project, language, tags } = page.settings;
      // A page that asks for the builder is read again for each.
      const builder = argument.includes("builder") ? (await page.builder()).name : undefined;
      try {
        if (!holds(argument, { project, language, tags, builder, ...values })) return [];
      } catch (error) {
        const cause = (error instanceof Error ? error.message : String(error)).replace(/(?<![.?])$/, ".");
        page.warn(`This condition cannot be decided, so its body is shown. ${cause}`, {
          rule: "bad-argument",
        });
      }
      return body();
    },
  });
