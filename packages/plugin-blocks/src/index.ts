import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import * as v from "valibot";
import { type BlockKind, blockDirective } from "./block.js";
import { listDirective } from "./block-list.js";

/** The options of `blocks()`. */
export interface BlocksOptions {
  /** A numbered block's title, from `{tag}`, its `{initial}`, `{number}` and `{title}`. */
  format?: string;
  /** More directives like `faqref`, each with its `…list`: `{ recipe: { tag: "Recipe", numbered: true } }`. */
  kinds?: Record<string, BlockKind>;
}

const schema = v.strictObject({
  format: v.optional(
    v.pipe(v.string(), v.includes("{title}", "expected {title} in it")),
    "{tag} {number}: {title}",
  ),
  kinds: v.optional(
    v.record(v.string(), v.strictObject({ tag: v.optional(v.string()), numbered: v.optional(v.boolean()) })),
  ),
});

const KINDS: Record<string, BlockKind> = {
  blocref: { tag: "block" },
  exref: { tag: "ex" },
  faqref: { tag: "faq" },
  mathdef: { numbered: true },
};

/** Titled, tagged blocks and lists of them: `blocref`, `exref`, `faqref`, `mathdef`, and `blocreflist` and so on. */
export function blocks(options: BlocksOptions = {}): Plugin {
  const { format, kinds } = checkOptions("blocks()", schema, options);
  const directives = Object.entries({ ...KINDS, ...kinds }).flatMap(([name, kind]) => [
    [name, blockDirective(name, kind, format)],
    [`${name}list`, listDirective(name)],
  ]);
  return definePlugin({ name: "blocks", options, directives: Object.fromEntries(directives) });
}
