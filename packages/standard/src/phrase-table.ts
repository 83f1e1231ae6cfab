/** A plugin's `translations`, from rows of an English phrase and then its wording in each of some languages. */
export const phrasesByLanguage = (
  languages: readonly string[],
  rows: ReadonlyArray<readonly string[]>,
): Record<string, Record<string, string>> =>
  Object.fromEntries(
    languages.map((language, index) => [
      language,
      Object.fromEntries(rows.map((row) => [row[0], row[index + 1]])),
    ]),
  );
