import { didYouMean, InputError } from "@shedu/engine";
import * as v from "valibot";

/** Is given the whole text of the role, and returns the link. */
export type LinkFunction = (text: string) => readonly [text: string, url: string];

/** A URL in which `{0}`, `{1}`… stand for the arguments, and how many arguments it is for. */
type Template = readonly [template: string, arity: number];

/** A URL; a function; or a URL, then templates, then perhaps a function for what they do not cover. */
export type LinkEntry =
  string | LinkFunction | readonly [base: string, ...rest: Array<Template | LinkFunction>];

const template = v.pipe(
  v.strictTuple([v.string(), v.pipe(v.number(), v.integer(), v.minValue(1))]),
  v.check(
    ([url, arity]) => [...url.matchAll(/\{(\d+)\}/g)].every(([, index]) => Number(index) < arity),
    "a template names an argument that its arity does not have",
  ),
);

export const entrySchema = v.union(
  [v.string(), v.function(), v.tupleWithRest([v.string()], v.union([template, v.function()]))],
  "expected a URL, a function, or [base, [template, arity]…, function?]",
);

const broken = (message: string): InputError =>
  new InputError(message, { rule: "broken-epkg", severity: "warning" });

/** The longest name that starts the text wins, so that a name may itself hold colons. */
function split(
  text: string,
  links: ReadonlyMap<string, LinkEntry>,
): { name: string; parts: string[]; entry: LinkEntry } {
  const parts = text.split(":");
  for (let count = parts.length; count > 0; count--) {
    const name = parts.slice(0, count).join(":");
    const entry = links.get(name);
    if (entry !== undefined) return { name, parts: parts.slice(count), entry };
  }
  const names = [...links.keys()];
  const known =
    names.length > 0 && names.length <= 12
      ? ` The links are ${names.join(", ")}.`
      : ' Add it to "links" in epkg().';
  throw broken(`There is no link named "${parts[0]}".${didYouMean(parts[0] ?? "", names) || known}`);
}

function call(make: LinkFunction, text: string): ReturnType<LinkFunction> {
  const link = make(text);
  if (Array.isArray(link) && link.length === 2 && link.every((part) => typeof part === "string")) return link;
  throw new TypeError(`the function for "${text}" must return [text, url]`);
}

/** The link that the text of an `epkg` role stands for. */
export function linkOf(text: string, links: ReadonlyMap<string, LinkEntry>): ReturnType<LinkFunction> {
  const { name, parts, entry } = split(text, links);
  if (typeof entry === "function") return call(entry, text);
  const [base, ...rest] = typeof entry === "string" ? [entry] : entry;
  if (parts.length === 0) return [name, base];

  const templates = rest.filter((item) => typeof item !== "function");
  const [url] = templates.findLast(([, arity]) => arity === parts.length) ?? [];
  if (url !== undefined) {
    return [
      (name.startsWith("*") ? parts : [name, ...parts]).join("."),
      url.replace(/\{(\d+)\}/g, (_, index) => parts[Number(index)] ?? ""),
    ];
  }
  const fallback = rest.findLast((item) => typeof item === "function");
  if (fallback) return call(fallback, text);
  const arities = [...new Set([0, ...templates.map(([, arity]) => arity)])].sort(
    (left, right) => left - right,
  );
  throw broken(`The link "${name}" takes ${arities.join(" or ")} arguments, not ${parts.length}.`);
}
