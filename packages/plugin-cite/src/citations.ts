import { type Inline, n } from "@shedu/doctree";
import { didYouMean, type Resolving, type Role, role } from "@shedu/engine";
import { bibliographies, type Listed, listingOf, uses } from "./facts.js";
import { libraryOf } from "./library.js";
import { shortNames } from "./styles.js";

/** `p` is in brackets, `t` has the names in the sentence, and `alp` has no brackets. The others show one part. */
type Form = "p" | "t" | "alp" | "author" | "year" | "label";

interface Cited {
  key: string;
  before?: string;
  after?: string;
}

/** `{see}key{page 3}, other` */
const citedIn = (text: string): Cited[] =>
  [...text.matchAll(/(?:\{([^{}]*)\})?\s*([^\s,{}]+)\s*(?:\{([^{}]*)\})?/g)].map(
    ([, before, key = "", after]) => ({ key: key.toLowerCase(), before, after }),
  );

type Found = Listed & { page: string; isDated: boolean };

/** The page's own bibliography comes before another's. */
function find(key: string, isFoot: boolean, site: Resolving): Found | undefined {
  const all = site.all(bibliographies);
  const own = all.filter(({ page, value }) => page === site.pageName && isFoot === (value.scope === "foot"));
  for (const { page, value } of [...own, ...all.filter(({ value }) => value.scope === "site" && !isFoot)]) {
    const listed = listingOf(value, page, site).find((one) => one.key === key);
    if (listed) return { ...listed, page, isDated: value.style === "author-year" };
  }
  return undefined;
}

function report(key: string, files: readonly string[], isFoot: boolean, site: Resolving): Inline {
  const { entries } = libraryOf(
    [...new Set([...files, ...site.all(bibliographies).flatMap(({ value }) => value.files)])],
    site,
  );
  const message = entries.has(key)
    ? `No ${isFoot ? '"footbibliography" on this page' : '"bibliography"'} lists "${key}".`
    : `There is no entry "${key}".${didYouMean(
        key,
        [...entries.values()].map((entry) => entry.key),
      )}`;
  site.warn(message, { rule: "unknown-citation", target: { kind: "citation", name: key } });
  return n.span({ classes: ["broken-reference"] }, key);
}

function shown({ before, after }: Cited, found: Found, form: Form, allNames: boolean): Inline[] {
  const { entry, label, isDated } = found;
  const names = shortNames(entry, allNames);
  const link = (text: string): Inline => n.xref(found, text);
  if (form === "author" || form === "year" || form === "label")
    return [link({ author: names, year: entry.year ?? label, label }[form])];
  const noted = [
    n.text(before ? `${before} ` : ""),
    link(isDated && form !== "t" ? `${names}, ${label}` : label),
    n.text(after ? `, ${after}` : ""),
  ];
  return form === "t"
    ? [n.text(`${names} ${isDated ? "(" : "["}`), ...noted, n.text(isDated ? ")" : "]")]
    : noted;
}

const citation = (files: readonly string[], form: Form, { allNames = false, isFoot = false } = {}): Role =>
  role({
    description: "Cites works by their keys, with commas between them.",
    read: ({ text }, page) =>
      citedIn(text).map(({ key }) => {
        const id = page.uniqueId("cite");
        page.collect(uses, { key, id, isFoot });
        return n.target({ id });
      }),
    resolve({ text }, site) {
      const all = citedIn(text).map((cited) => ({ cited, found: find(cited.key, isFoot, site) }));
      const isDated = all.some(({ found }) => found?.isDated);
      const parts = all.flatMap(({ cited, found }, index) => [
        n.text(index === 0 ? "" : isDated ? "; " : ", "),
        ...(found ? shown(cited, found, form, allNames) : [report(cited.key, files, isFoot, site)]),
      ]);
      const [opening, closing] = form !== "p" ? ["", ""] : isDated ? ["(", ")"] : ["[", "]"];
      return n.span(
        { classes: ["citation", "no-spelling"] },
        [opening, ...parts, closing].filter(
          (part) => part && (typeof part === "string" || part.type !== "text" || part.value),
        ),
      );
    },
  });

/** The roles of sphinxcontrib-bibtex. A final `s` gives every author, and `c` a capital, which names have. */
export function citationRoles(files: readonly string[]): Record<string, Role> {
  const forms: Record<string, Form> = {
    p: "p",
    t: "t",
    ct: "t",
    alp: "alp",
    author: "author",
    cauthor: "author",
  };
  const roles = Object.entries(forms).flatMap(([name, form]) =>
    [false, true].flatMap((allNames) => [
      [`cite:${name}${allNames ? "s" : ""}`, citation(files, form, { allNames })],
      ...(/^(p|c?t)$/.test(name)
        ? [[`footcite:${name}${allNames ? "s" : ""}`, citation(files, form, { allNames, isFoot: true })]]
        : []),
    ]),
  );
  return {
    ...Object.fromEntries(roles),
    cite: citation(files, "p"),
    "cite:year": citation(files, "year"),
    "cite:label": citation(files, "label"),
    footcite: citation(files, "p", { isFoot: true }),
  };
}
