import * as v from "valibot";

/** The settings of the `vitepress` dialect. */
export interface VitepressOptions {
  /** Reads maths between dollars. */
  math?: boolean;
  /** Numbers the lines of all code, unless a fence says `:no-line-numbers`. */
  lineNumbers?: boolean;
}

export const vitepressOptions = v.strictObject({
  math: v.optional(v.boolean()),
  lineNumbers: v.optional(v.boolean()),
});
