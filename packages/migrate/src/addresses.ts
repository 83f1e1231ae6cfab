export const isWebAddress = (url: string): boolean => /^(?:[a-z][\w+.-]*:|\/\/)/i.test(url);

export const withoutSuffix = (file: string): string => file.replace(/\.mdx?$/, "");

/** The config's `renames`, for pages whose names are not their files'. */
export const renamesOf = (pages: ReadonlyArray<{ file: string; name: string }>): Map<string, string> =>
  new Map(
    pages
      .map(({ file, name }) => [withoutSuffix(file), name] as const)
      .filter(([stem, name]) => stem !== name),
  );

/** Tools that make a `README.md` its folder's index have it at another address than Shedu has. */
export function readmeRedirects(pages: readonly string[]): Array<[from: string, to: string]> {
  const all = new Set(pages);
  return pages.flatMap((file): Array<[string, string]> => {
    const index = file.replace(/(?<=\/)readme(?=\.\w+$)/i, "index");
    return all.has(index) ? [] : [[index.replace(/\.\w+$/, ""), file.replace(/\.\w+$/, "")]];
  });
}
