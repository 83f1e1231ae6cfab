import * as v from "valibot";
import type { Values } from "../../front-matter.js";
import type { Report } from "../../reading.js";
import { tableIn } from "../common/values.js";
import { type MystOptions, mystOptions } from "./options.js";

/** A page's own settings stand under `myst`, by MyST-Parser's names. Older pages have two of them at the top. */
export function withFrontMatter(
  options: MystOptions,
  frontMatter: Readonly<Values>,
  report: Report,
): MystOptions {
  const { substitutions, html_meta, myst } = frontMatter;
  const own: MystOptions = {};
  for (const [name, value] of Object.entries({ substitutions, html_meta, ...tableIn(myst) })) {
    if (value === undefined) continue;
    const key = name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
    const result = v.safeParse(mystOptions, { [key]: value });
    if (result.success) Object.assign(own, result.output);
    else if (Object.hasOwn(mystOptions.entries, key))
      report(`Bad "${name}" in the front matter: ${result.issues[0].message}.`);
    else report(`The setting "myst.${name}" in the front matter has no effect in Shedu.`);
  }
  if (Object.keys(own).length === 0) return options;
  return {
    ...options,
    ...own,
    substitutions: { ...options.substitutions, ...own.substitutions },
    htmlMeta: { ...options.htmlMeta, ...own.htmlMeta },
  };
}
