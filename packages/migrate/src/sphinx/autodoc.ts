import { NONE } from "../plan.js";
import { pythonPaths } from "./python-paths.js";
import type { Settings } from "./settings.js";
import { sourceUrlOf } from "./source-url.js";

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
  "numpydoc_xref_param_type",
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

function checksParameters({ strings }: Settings): boolean {
  const checks = strings("numpydoc_validation_checks");
  // After "all", the checks that are named are those to leave out.
  return checks.includes("all") !== checks.includes("PR02");
}

function docstringsOf(settings: Settings): object {
  const { flag, off, has } = settings;
  const isOn = (style: string): boolean =>
    has(/napoleon$/) && off(`napoleon_${style}_docstring`) === undefined;
  const styles = ["google", "numpy"].filter(
    (style) => isOn(style) || (style === "numpy" && has(/numpydoc$/)),
  );
  return {
    styles: styles.length === 2 ? undefined : styles.length > 0 ? styles : NONE,
    sections: settings.list("napoleon_custom_sections"),
    boxed: ["examples", "notes", "references"].filter((name) => flag(`napoleon_use_admonition_for_${name}`)),
    attributesAsFields: flag("napoleon_use_ivar") ?? (has(/numpydoc$/) || undefined),
    returnTypeField: off("napoleon_use_rtype"),
    typeAliases: Object.fromEntries(
      ["napoleon_type_aliases", "numpydoc_xref_aliases"].flatMap(settings.table),
    ),
    include: ["init", "private", "special"].filter((name) => flag(`napoleon_include_${name}_with_doc`)),
    inherit: off("autodoc_inherit_docstrings"),
    signatures: off("autodoc_docstring_signature"),
    // Only numpydoc has such a check, and a project that fails on warnings must still build.
    checkParameters: checksParameters(settings) ? undefined : false,
  };
}

/** The options of `shedu/autodoc`, from the settings of autodoc and of the extensions that go with it. */
export function autodocOptions(settings: Settings): object {
  const { text, flag, has } = settings;
  settings.accept(...NEEDLESS);
  // Shedu adds no tables of members to a class, and so no pages for them.
  for (const name of ["show_class_members", "show_inherited_class_members", "class_members_toctree"])
    if (settings.peek(`numpydoc_${name}`) === false) settings.accept(`numpydoc_${name}`);
  if (settings.peek("numpydoc_attributes_as_param_list") === true)
    settings.accept("numpydoc_attributes_as_param_list");
  return {
    paths: pythonPaths(settings),
    defaults: defaultsOf(settings),
    memberOrder: text("autodoc_member_order"),
    typehints: text("autodoc_typehints") ?? (has(/^sphinx_autodoc_typehints$/) ? "description" : undefined),
    typehintsFor: text("autodoc_typehints_description_target"),
    classContent: text("autoclass_content"),
    separateConstructors: text("autodoc_class_signature") === "separated" || undefined,
    preserveDefaults: flag("autodoc_preserve_defaults"),
    docstrings: docstringsOf(settings),
    generateSummaries: settings.off("autosummary_generate"),
    sourcePages: has(/\.viewcode$/) || undefined,
    sourceUrl: sourceUrlOf(settings),
  };
}
