import { posix } from "node:path";

export const isAbsoluteUrl = (url: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);

/** Whether following a URL would run code. Browsers pass over control characters in a scheme. */
export const runsCode = (url: string): boolean =>
  /^(javascript|vbscript|data):/i.test(url.replace(/[\p{Control} ]/gu, ""));

/** The URL of a copied file, with the query or fragment that its link had. */
export const withSuffix = (url: string, { urlSuffix = "" }: { urlSuffix?: string }): string =>
  url + urlSuffix.replace(/[\s"<>`\\]/g, encodeURIComponent);

/** The URL of one output file from another. */
export const relativeUrl = (from: string, to: string): string =>
  posix
    .relative(posix.dirname(`/${from}`), posix.dirname(`/${to}_`))
    .split("/")
    .filter(Boolean)
    .concat(to.slice(to.lastIndexOf("/") + 1))
    .map(encodeURIComponent)
    .join("/") || "./";

/** Letters of any script stay readable. */
export const fragmentOf = (id: string | undefined): string =>
  id ? `#${id.replace(/[\s"%<>`#]/g, encodeURIComponent)}` : "";

export function decodeUrl(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** What a URL in the file `from` names, as a path from the source folder. There, too, starts a URL with a slash. */
export function sourcePathOf(url: string, from: string): string | undefined {
  const path = url.trim().replace(/[?#].*/s, "");
  if (!path || isAbsoluteUrl(path)) return undefined;
  return posix.join(path.startsWith("/") ? "." : posix.dirname(from), decodeUrl(path));
}
