type Options = Record<string, string | boolean>;

/** These say how mkdocstrings lays an object out, or finds it. Shedu has one way for each. */
const LAYOUT =
  /^(?:show_|docstring_|heading|signature_|parameter_|annotations_|toc_)|^(?:separate_signature|group_by_category|line_length|modernize_annotations|unwrap_annotated|summary|backlinks|merge_init_into_class|allow_inspection|force_inspection|preload_modules|find_stubs_package)$/;
const LITERAL_NAME = /^(!?)\^?(\w{3,})\$?$/;

/** mkdocstrings picks members by patterns. Those that are a name, or are about underscores, can be carried over. */
function filtered(filters: unknown[], report: (name: string) => void): Options {
  const [wanted, unwanted]: [string[], string[]] = [[], []];
  for (const filter of filters.map(String)) {
    const [, not, name] = LITERAL_NAME.exec(filter) ?? [];
    if (name) (not ? unwanted : wanted).push(name);
    else if (!/^!?\^_/.test(filter)) report(`filters: ${filter}`);
  }
  const hidesSpecial = filters.some((filter) => /^!\^__?$/.test(String(filter)));
  const isOnly = wanted.length > 0 && wanted.length === filters.length;
  // A class shows its own constructor.
  const named = wanted.filter((name) => name !== "__init__").join() || false;
  return {
    ...(isOnly && { members: named }),
    "special-members": isOnly ? false : hidesSpecial ? named : true,
    ...(unwanted.length > 0 && { "exclude-members": unwanted.join() }),
  };
}

const namesOf = (value: unknown): string | boolean =>
  Array.isArray(value) ? value.join() || false : Boolean(value ?? true);

/** The options of autodoc's directives that say what those of mkdocstrings do. `report` gets each that is lost. */
export function autodocOptionsOf(given: Record<string, unknown>, report: (name: string) => void): Options {
  const options = Array.isArray(given.filters) ? filtered(given.filters, report) : {};
  for (const [name, value] of Object.entries(given)) {
    if (name === "members") options.members = namesOf(value);
    else if (name === "inherited_members") options["inherited-members"] = namesOf(value) !== false;
    else if (name === "show_if_no_docstring") options["undoc-members"] = Boolean(value);
    else if (name === "show_bases") options["show-inheritance"] = Boolean(value);
    else if (name === "members_order")
      options["member-order"] = value === "alphabetical" ? value : "bysource";
    else if (name !== "filters" && !LAYOUT.test(name)) report(name);
  }
  // A member that is named shows, with a docstring or without.
  if (typeof options.members === "string") options["undoc-members"] = true;
  if (options.members === false) options["inherited-members"] = false;
  return options;
}
