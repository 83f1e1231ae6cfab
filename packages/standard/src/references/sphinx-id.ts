const DIGRAPHS = new Map(
  Object.entries({ ß: "sz", æ: "ae", œ: "oe", ø: "o", đ: "d", ħ: "h", ı: "i", ł: "l", ŧ: "t" }),
);

/** The anchor that Sphinx gives an object, term or option, so that links into a migrated site keep working. */
export function sphinxId(name: string): string {
  const ascii = name.replace(
    /\P{ASCII}/gu,
    (letter) => DIGRAPHS.get(letter) ?? letter.normalize("NFKD").replace(/\P{ASCII}/gu, ""),
  );
  return ascii.replace(/[^\w.]+/g, "-").replace(/^[-\d._]+|-+$/g, "");
}
