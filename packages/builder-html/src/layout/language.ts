import { isRightToLeft } from "@shedu/writing";
import { type Html, markup } from "../markup.js";

/** The `lang` and `dir` of an element, where they differ from those of the language around it. */
export function languageAttributes(language: string | undefined, around = ""): Html {
  if (language === undefined || language === around) return undefined;
  const turns = isRightToLeft(language) !== isRightToLeft(around);
  const direction = turns && markup` dir="${isRightToLeft(language) ? "rtl" : "ltr"}"`;
  return markup` lang="${language.replaceAll("_", "-")}"${direction}`;
}
