/** The class of each kind of token, and the TextMate scopes that it stands for. `code.css` colours them. */
const SCOPES = {
  /** Plain text inside a scope that has a colour, such as an expression in a template string. */
  "": "meta.embedded, meta.template.expression, meta.interpolation, variable.parameter.function, storage.modifier.import, storage.modifier.package, storage.type.java",
  c: "comment, punctuation.definition.comment, markup.quote, punctuation.separator.prompt, entity.other.prompt-prefix",
  k: "keyword, storage, punctuation.definition.template-expression, punctuation.section.embedded, punctuation.definition.list",
  s: "string, markup.inline.raw, markup.underline.link",
  n: "constant, variable.language, variable.other.enummember, support.constant, support.variable, entity.name.constant",
  f: "entity.name.function, entity.name.command, support.function, entity.other.attribute-name, meta.function-call.generic, meta.diff.range",
  t: "entity.name, entity.other.inherited-class, support.type, support.class",
  p: "entity.name.tag, support.type.property-name, variable.other.normal, variable.other.assignment, variable.other.key, variable.key",
  h: "markup.heading, markup.bold, entity.name.section, meta.diff.header",
  i: "markup.inserted",
  d: "markup.deleted",
};

const KINDS = Object.keys(SCOPES);

/** A theme whose colours are only numbers for the kinds, so that one pass serves every colour scheme. */
export const theme = {
  settings: [
    { settings: { foreground: "#000000" } },
    ...Object.values(SCOPES).map((scope, index) => ({
      scope,
      settings: { foreground: `#${String(index).padStart(6, "0")}` },
    })),
  ],
};

export const kindOfColor = (color: string | undefined): string => KINDS[Number(color?.slice(1))] ?? "";
