import type { Settings } from "./settings.js";

/** A regular expression of Python's, which is matched from the start, between `before` and `after`. */
export function patternOf(
  settings: Settings,
  name: string,
  python: string,
  { before = "", after = "" } = {},
): RegExp[] {
  const [, flags = "", body = ""] = /^(?:\(\?([is]+)\))?\^?(.*)$/s.exec(python) ?? [];
  const source = body.replace(
    /\\.|\(\?P</gs,
    (part) => ({ "\\A": "^", "\\Z": "$", "(?P<": "(?<" })[part] ?? part,
  );
  try {
    return [new RegExp(`^${before}${source.includes("|") ? `(?:${source})` : source}${after}`, flags)];
  } catch {
    return settings.note(name, `${name}: JavaScript has no pattern such as ${python}`, python);
  }
}
