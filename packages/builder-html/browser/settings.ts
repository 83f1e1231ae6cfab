/** What the page tells the theme's script, through the attributes of its tag. */
export interface Settings {
  /** The URL of the site's root folder. */
  root: string;
  /** The URL of the search engine, unless search is off. */
  searchScript: string | undefined;
  /** The URL of the folder that holds its index. */
  searchIndex: string;
  translate(phrase: string): string;
}

export function readSettings(): Settings {
  const script = document.currentScript as HTMLScriptElement;
  const { search, index = "", phrases = "[]" } = script.dataset;
  const translations = new Map<string, string>(JSON.parse(phrases));
  return {
    root: new URL("..", script.src).href,
    searchScript: search && new URL(search, document.baseURI).href,
    searchIndex: new URL(index, document.baseURI).href,
    translate: (phrase) => translations.get(phrase) ?? phrase,
  };
}
