const LETTERS = new Map(
  Object.entries({
    ...{ ß: "sz", æ: "ae", œ: "oe", ȸ: "db", ȹ: "qp", ø: "o", đ: "d", ħ: "h", ı: "i", ł: "l", ŧ: "t" },
    ...{ ƀ: "b", ƃ: "b", ƈ: "c", ƌ: "d", ƒ: "f", ƙ: "k", ƚ: "l", ƞ: "n", ƥ: "p", ƫ: "t", ƭ: "t" },
    ...{ ƴ: "y", ƶ: "z", ǥ: "g", ȥ: "z", ȴ: "l", ȵ: "n", ȶ: "t", ȷ: "j", ȼ: "c", ȿ: "s", ɀ: "z" },
    ...{ ɇ: "e", ɉ: "j", ɋ: "q", ɍ: "r", ɏ: "y" },
  }),
);

/** Words joined by single hyphens, periods, underscores, colons or plus signs. */
export const SIMPLE_NAME = String.raw`[\p{L}\p{N}]{1,200}(?:[-._+:][\p{L}\p{N}]{1,200}){0,50}`;

export const singleSpaced = (text: string): string => text.trim().replace(/\s+/g, " ");

/** Reference names match in any case and across line breaks. */
export const normalName = (text: string): string => singleSpaced(text).toLowerCase();

/** The identifier that docutils makes of a name. It may be empty. */
export function makeId(name: string): string {
  return name
    .toLowerCase()
    .replace(
      /\P{ASCII}/gu,
      (letter) => LETTERS.get(letter) ?? letter.normalize("NFKD").replace(/\P{ASCII}/gu, ""),
    )
    .replace(/[^a-z\d]+/g, "-")
    .replace(/^[-\d]+|-$/g, "");
}

export const classNames = (text: string): string[] => text.split(/\s+/).map(makeId).filter(Boolean);
