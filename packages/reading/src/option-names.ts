import type { Directive } from "@shedu/engine";

/** The names of the options that a directive or role declares, unless its schema hides them. */
export function optionNames({ options = {} }: Pick<Directive, "options">): string[] | undefined {
  if (!("~standard" in options)) return Object.keys(options);
  const { shape, entries } = options as { shape?: object; entries?: object };
  const fields = shape ?? entries;
  return fields && Object.keys(fields);
}
