export const capitalized = (word: string): string => word.replace(/^./, (letter) => letter.toUpperCase());

/** Other tools take a title or a footer as HTML. */
export const plainText = (html: string): string =>
  html
    .replace(/<[^<>]*>/g, "")
    .replaceAll("&copy;", "©")
    .trim();
