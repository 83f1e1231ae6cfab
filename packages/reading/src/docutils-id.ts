const LETTERS = new Map(
  Object.entries({
    ...{ ß: "sz", æ: "ae", œ: "oe", ȸ: "db", ȹ: "qp", ø: "o", đ: "d", ħ: "h", ı: "i", ł: "l", ŧ: "t" },
    ...{ ƀ: "b", ƃ: "b", ƈ: "c", ƌ: "d", ƒ: "f", ƙ: "k", ƚ: "l", ƞ: "n", ƥ: "p", ƫ: "t", ƭ: "t" },
    ...{ ƴ: "y", ƶ: "z", ǥ: "g", ȥ: "z", ȴ: "l", ȵ: "n", ȶ: "t", ȷ: "j", ȼ: "c", ȿ: "s", ɀ: "z" },
    ...{ ɇ: "e", ɉ: "j", ɋ: "q", ɍ: "r", ɏ: "y" },
  }),
);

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
