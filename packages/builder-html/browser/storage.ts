// A browser may refuse storage, and then a choice lasts only as long as the page.
type Store = "localStorage" | "sessionStorage";

export function recall(key: string, store: Store = "localStorage"): string | undefined {
  try {
    return window[store].getItem(`shedu:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: string, store: Store = "localStorage"): void {
  try {
    window[store].setItem(`shedu:${key}`, value);
  } catch {}
}
