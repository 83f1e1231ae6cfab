import type { Json } from "@shedu/doctree";

const TAG = /^[a-z]{2,3}([-_][a-z\d]+)*$/i;
const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)(?!-latn)(-|$)|-(arab|hebr)(-|$)/i;

export const isRightToLeft = (language: string): boolean => RIGHT_TO_LEFT.test(language.replaceAll("_", "-"));

/** The language that a page's front matter names, as a BCP 47 tag. */
export function ownLanguage(frontMatter: { readonly [key: string]: Json } = {}): string | undefined {
  const language = frontMatter.language ?? frontMatter.lang;
  return typeof language === "string" && TAG.test(language) ? language.replaceAll("_", "-") : undefined;
}
