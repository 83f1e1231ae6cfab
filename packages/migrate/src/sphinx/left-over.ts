import { is, isKnown, isList, isTable, type Value } from "../python/values.js";
import { plain, type Settings } from "./settings.js";

/** With these values, they say what Shedu does in any case. */
const AS_IT_IS: ReadonlyMap<string, unknown> = new Map(
  Object.entries({
    add_function_parentheses: true,
    html_copy_source: false,
    html_domain_indices: true,
    html_show_sourcelink: false,
    html_show_sphinx: false,
    html_split_index: false,
    html_use_index: true,
    primary_domain: "py",
    trim_doctest_flags: true,
  }),
);

/** Settings that are listed together, on one line for each reason. */
const GROUPS: ReadonlyArray<[RegExp, string]> = [
  [/^(latex|man|epub)_/, "which Shedu's builders have no setting for"],
  [/^(texinfo|htmlhelp|applehelp|qthelp|devhelp)_/, "for builders that Shedu does not have"],
  [/^(pygments_(dark_)?style|(single)?html_sidebars|copybutton_.*)$/, "which Shedu's theme decides"],
  [/^mermaid_/, "for Mermaid's own renderer, which Shedu does not use"],
  [/^(needs_sphinx|needs_extensions|source_encoding)$/, "which Shedu has no need of"],
];

/** Names of this kind are settings, even if the file's own code uses them too. */
const SETTING =
  /^(html|autodoc|autosummary|napoleon|numpydoc|myst|intersphinx|linkcheck|doctest|rst|nitpick|gettext|ogp)_/;

const isEmpty = (value: Value): boolean =>
  value === null || ((isList(value) || isTable(value)) && [...value.values()].length === 0);

function isSetting(name: string, value: Value, settings: Settings): boolean {
  if (/^_|^[^a-z]*$|\./.test(name) || is("function", value) || is("file", value)) return false;
  if (settings.wanted.has(name) || SETTING.test(name) || GROUPS.some(([pattern]) => pattern.test(name)))
    return true;
  return !is("imported", value) && !settings.scope.used.has(name);
}

/** Lists each setting that nothing has taken, and each that may not be as it was read. */
export function listLeftOver(
  settings: Settings,
  { hasRun, isBridged }: { hasRun: boolean; isBridged: boolean },
): void {
  const groups = new Map<string, string[]>();
  for (const [name, { value, doubts, isGuess, isFixed }] of settings.scope.variables) {
    if (settings.taken.has(name)) {
      if (isGuess) settings.note(name, `${name} is computed, so the project's own version stands for it`);
      if (isFixed) settings.note(name, `${name} is computed, and keeps the value of today`);
      for (const line of doubts) settings.noteAt(line, `a change to ${name} that depends on code`);
      continue;
    }
    if (!isSetting(name, value, settings) || (isEmpty(value) && doubts.length === 0)) continue;
    const reason = GROUPS.find(([pattern]) => pattern.test(name))?.[1];
    if (reason && !settings.wanted.has(name)) groups.set(reason, [...(groups.get(reason) ?? []), name]);
    else if (!isKnown(value))
      settings.note(name, `${name}, whose value is ${hasRun ? "not data" : "computed"}`);
    else if (settings.wanted.has(name)) settings.note(name, `${name}, whose value is not of the usual type`);
    else if (AS_IT_IS.get(name) !== plain(value))
      settings.note(
        name,
        `${name}, which ${isBridged ? "only the extensions will see" : "Shedu has no setting for"}`,
      );
  }
  for (const [reason, names] of groups) settings.note(names[0] ?? "", `${names.join(", ")}, ${reason}`);
}
