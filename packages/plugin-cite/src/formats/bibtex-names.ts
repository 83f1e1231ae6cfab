import type { Person } from "../entry.js";
import { fromLatex } from "./latex.js";

/** Splits where a pattern matches outside all braces. */
function splitOutside(text: string, pattern: RegExp): string[] {
  let depth = 0;
  const masked = text.replace(/./gs, (sign) => {
    depth += sign === "{" ? 1 : sign === "}" ? -1 : 0;
    return depth > 0 ? "_" : sign;
  });
  const cuts = [...masked.matchAll(pattern)];
  return [0, ...cuts.map(({ index, 0: cut }) => index + cut.length)].map((start, index) =>
    text.slice(start, cuts[index]?.index).trim(),
  );
}

/** `von Last, Jr, First`, `von Last, First` or `First von Last`. */
export function personOf(name: string): Person {
  const [first = "", ...rest] = splitOutside(name, /,/g);
  if (rest.length > 0)
    return {
      given: fromLatex(rest.at(-1) ?? ""),
      family: [first, ...rest.slice(0, -1)].map(fromLatex).join(", "),
    };
  const words = splitOutside(first, /\s+|(?<!\\)~/g).map(fromLatex);
  const start = words.findIndex((word, index) => index === words.length - 1 || /^\p{Ll}/u.test(word));
  return { given: words.slice(0, start).join(" "), family: words.slice(start).join(" ") };
}

/** The names of a field, between which "and" stands. */
export const namesIn = (field = ""): string[] => splitOutside(field, /\sand\s/gi).filter(Boolean);
