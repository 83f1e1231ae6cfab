import { type Block, definePlugin, directive, InputError, n, option } from "shedu";
import { parseDocument } from "yaml";

export const definitions = definePlugin({
  name: "definitions",
  directives: {
    definitions: directive({
      argument: option.path("A YAML file that maps terms to their meanings.").required(),
      async read({ argument }, page) {
        const document = parseDocument(page.readText(page.resolvePath(argument)), { schema: "failsafe" });
        const [fault] = document.errors;
        const data: unknown = document.toJS({ mapAsMap: true });
        if (fault || !(data instanceof Map))
          throw new InputError(`"${argument}" must map terms to meanings. ${fault?.message ?? ""}`);
        const entries: Array<[string, Block[]]> = [];
        for (const [term, meaning] of data) entries.push([String(term), await page.parse(String(meaning))]);
        return n.definitionList({}, entries);
      },
    }),
  },
});
