import { isList, isText, nowOf } from "../python/values.js";
import { patternOf } from "./patterns.js";
import type { Settings } from "./settings.js";

/** The kind of reference that each of Sphinx's types is here. */
const KINDS = new Map(Object.entries({ ref: "label", numref: "label", doc: "page" }));
const DOMAINS = ["py", "c", "cpp", "js", "rst"];

/** Shedu's rules, by the types of Sphinx's warnings. */
const RULES: ReadonlyArray<[type: RegExp, rules: string[]]> = [
  [/^ref(\.\*)?$/, ["broken-reference", "ambiguous-reference", "unused-footnote"]],
  [/^ref\.(footnote|citation)$/, ["unused-footnote"]],
  [/^ref\.python$/, ["ambiguous-reference"]],
  [/^autosectionlabel(\..*)?$/, ["duplicate-section-label"]],
  [/^toc(\.\*)?$/, ["toctree-cycle", "toctree-missing", "orphan-page"]],
  [/^toc\.circular$/, ["toctree-cycle"]],
  [/^toc\.(excluded|not_readable|empty_glob)$/, ["toctree-missing"]],
  [/^toc\.not_included$/, ["orphan-page"]],
  [/^myst\.(xref_missing|iref_missing)$/, ["broken-link", "broken-anchor"]],
  [/^myst\.header$/, ["heading-level"]],
  [/^(autodoc|autosummary)(\.import_object)?$/, ["unknown-object", "python-import"]],
  [/^image\.not_readable$/, ["missing-image"]],
  [/^download\.not_readable$/, ["missing-file"]],
  // Shedu gives none of these.
  [/^(app|epub|config)(\..*)?$|^(image\.nonlocal_uri|misc\.highlighting_failure|myst\.strikethrough)$/, []],
];

function kindOf(type: string): string {
  const [domain = "", name = domain] = type.split(":");
  return DOMAINS.includes(domain) ? domain : (KINDS.get(name) ?? name);
}

function pairsOf(settings: Settings, name: string): Array<[type: string, target: string]> {
  return settings.list(name).flatMap((pair): Array<[string, string]> => {
    const [type, target] = isList(pair) ? pair : [];
    if (isText(type) && isText(target)) return [[String(nowOf(type)), String(nowOf(target))]];
    return settings.note(name, `${name}: an entry is not a type and a target`);
  });
}

export function silenceOf(settings: Settings): object {
  const named = pairsOf(settings, "nitpick_ignore").map(([type, target]) => `${kindOf(type)}:${target}`);
  const matched = pairsOf(settings, "nitpick_ignore_regex").flatMap(([type, target]) => {
    const kind = /^\w+(:\w+)?$/.test(type) ? kindOf(type) : DOMAINS.find((one) => type.startsWith(`${one}:`));
    return patternOf(settings, "nitpick_ignore_regex", target, { before: `${kind ?? "\\w+"}:`, after: "$" });
  });
  const references: Array<string | RegExp> = [...new Set(named), ...matched];
  const whole = settings.strings("suppress_warnings").flatMap((type) => {
    const rules = RULES.find(([pattern]) => pattern.test(type))?.[1];
    const role = /^ref\.(\w+)$/.exec(type)?.[1];
    if (!rules && role) {
      const isPython = /^(class|func|meth|attr|exc|obj|mod|data|const)$/.test(role);
      references.push(new RegExp(`^${isPython ? "py" : kindOf(role)}:`));
    } else if (!rules)
      settings.note("suppress_warnings", `suppress_warnings: "${type}" has no rule here`, type);
    return rules ?? [];
  });
  return { "broken-reference": references, ...Object.fromEntries(whole.map((rule) => [rule, true])) };
}
