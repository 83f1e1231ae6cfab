import { NONE, type Settings } from "./settings.js";

/** These say what Shedu does in any case, or what it has no need of, since it imports nothing. */
const NEEDLESS = [
  "autodoc_mock_imports",
  "autosummary_mock_imports",
  "autosummary_generate_overwrite",
  "napoleon_use_param",
  "napoleon_use_keyword",
  "napoleon_preprocess_types",
  "napoleon_attr_annotations",
  "autodoc_warningiserror",
];

function defaultsOf(settings: Settings): object {
  const flags = settings.strings("autodoc_default_flags").map((name) => [name, true]);
  const options = settings
    .table("autodoc_default_options")
    .flatMap(([name, value]) =>
      value === false
        ? []
        : [[name, value === null || value === "" ? true : Array.isArray(value) ? value.join(", ") : value]],
    );
  return Object.fromEntries([...flags, ...options]);
}

function docstringsOf(settings: Settings, has: (pattern: RegExp) => boolean): object {
  const { flag, off } = settings;
  const isOn = (style: string): boolean =>
    has(/napoleon$/) && off(`napoleon_${style}_docstring`) === undefined;
  const styles = ["google", "numpy"].filter(
    (style) => isOn(style) || (style === "numpy" && has(/numpydoc$/)),
  );
  return {
    styles: styles.length === 2 ? undefined : styles.length > 0 ? styles : NONE,
    sections: settings.list("napoleon_custom_sections"),
    boxed: ["examples", "notes", "references"].filter((name) => flag(`napoleon_use_admonition_for_${name}`)),
    attributesAsFields: flag("napoleon_use_ivar"),
    returnTypeField: off("napoleon_use_rtype"),
    typeAliases: Object.fromEntries(settings.table("napoleon_type_aliases")),
    include: ["init", "private", "special"].filter((name) => flag(`napoleon_include_${name}_with_doc`)),
    inherit: off("autodoc_inherit_docstrings"),
    signatures: off("autodoc_docstring_signature"),
  };
}

/** The options of `shedu/autodoc`, from the settings of autodoc and of the extensions that go with it. */
export function autodocOptions(settings: Settings): object {
  const extensions = settings.strings("extensions");
  const has = (pattern: RegExp): boolean => extensions.some((name) => pattern.test(name));
  if (!has(/autodoc|autosummary|napoleon|numpydoc|inheritance_diagram/)) return {};
  for (const name of NEEDLESS) settings.used.add(name);
  const { text, flag } = settings;
  return {
    defaults: defaultsOf(settings),
    memberOrder: text("autodoc_member_order"),
    typehints: text("autodoc_typehints") ?? (has(/^sphinx_autodoc_typehints$/) ? "description" : undefined),
    typehintsFor: text("autodoc_typehints_description_target"),
    classContent: text("autoclass_content"),
    separateConstructors: text("autodoc_class_signature") === "separated" || undefined,
    preserveDefaults: flag("autodoc_preserve_defaults"),
    docstrings: docstringsOf(settings, has),
    generateSummaries: settings.off("autosummary_generate"),
    sourcePages: has(/\.viewcode$/) || undefined,
  };
}
