import * as v from "valibot";

/** The settings of the `mdx` dialect. */
export interface MdxOptions {
  /** With `starlight`, only `.mdx` files are MDX, punctuation is set as in print, and addresses end in a slash. */
  flavor?: "docusaurus" | "starlight";
  /** What links to pages start with, such as `/docs/`. */
  base?: string;
  /** What imports and addresses may start with, each with its folder: `{ "@site/": "../website" }`. */
  aliases?: Record<string, string>;
  /** Reads maths between dollars. */
  math?: boolean;
}

export const mdxOptions = v.strictObject({
  flavor: v.optional(v.picklist(["docusaurus", "starlight"])),
  base: v.optional(v.pipe(v.string(), v.regex(/^\/(.*\/)?$/, "expected a slash at each end"))),
  aliases: v.optional(v.record(v.string(), v.string())),
  math: v.optional(v.boolean()),
});
