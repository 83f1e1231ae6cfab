import { type Inline, n } from "@shedu/doctree";
import { type Directive, directive, option, type Page, type Role, role } from "@shedu/engine";
import { withDocFields } from "./doc-fields.js";
import {
  type Described,
  description,
  dotted,
  objectOptions,
  signatureLines,
  signatureNodes,
  signatures,
  within,
} from "./object-directive.js";
import { type Lookup, objectReference, objectRole } from "./object-role.js";

/** C and C++ declarations are not parsed. The name is picked out, and other names are linked if they are known. */
type Language = "c" | "cpp";

const SCOPES = { c: (): { path: string[] } => ({ path: [] }), cpp: (): { path: string[] } => ({ path: [] }) };

const KEYWORDS = new Set(
  "auto bool char class const constexpr double enum explicit extern float inline int long noexcept restrict short signed sizeof static struct template typedef typename union unsigned virtual void volatile".split(
    " ",
  ),
);
const NAME = /(~?[A-Za-z_]\w*(?:(?:\.|::)~?[A-Za-z_]\w*)*)/;

const DIRECTIVES = [
  "class",
  "concept",
  "enum",
  "enum-class",
  "enum-struct",
  "enumerator",
  "function",
  "macro",
  "member",
  "struct",
  "type",
  "union",
  "var",
];
const SHOWN_KEYWORD = new Set(["class", "concept", "enum", "struct", "union"]);
const ROLES = [
  "any",
  "class",
  "concept",
  "data",
  "enum",
  "enumerator",
  "func",
  "macro",
  "member",
  "struct",
  "type",
  "union",
  "var",
];

/** From the innermost scope outward. Names are kept with dots in both languages. */
function lookup(typed: string, language: Language, page: Page): Lookup {
  const name = typed
    .replace(/^(\.|::)/, "")
    .replaceAll("::", ".")
    .replace(/\(.*/s, "");
  const path = dotted(...page.state(SCOPES[language]).path)
    .split(".")
    .filter(Boolean);
  const candidates = [...path.map((_, index) => dotted(...path.slice(0, path.length - index), name)), name];
  return {
    kind: language,
    target: name,
    candidates,
    types: [...DIRECTIVES, "functionParam"].map((type) => `${language}:${type}`),
  };
}

export const cCandidates = (name: string, page: Page): string[] =>
  (["c", "cpp"] as const).flatMap((language) => lookup(name, language, page).candidates ?? []);

function linkNames(
  text: string,
  language: Language,
  page: Page,
  isLinked: (rest: string) => boolean = () => true,
): Inline[] {
  const parts = text.split(NAME);
  return parts.flatMap((part, index): Inline[] => {
    if (index % 2 === 0 || KEYWORDS.has(part) || !isLinked(parts.slice(index + 1, index + 3).join("")))
      return part ? [n.text(part)] : [];
    return [objectReference({ ...lookup(part, language, page), reported: "never" }, [n.text(part)])];
  });
}

/** Where the declared name is: in `(*name)`, or else last before any parameters, size, value or base. */
function findName(text: string): { name: string; start: number } | undefined {
  const plain = text.replace(/<[^<>()]*>/g, (parameters) => " ".repeat(parameters.length));
  const pointer = new RegExp(`^[^(]*\\(\\s*\\*\\s*${NAME.source}`, "d").exec(plain);
  const found =
    pointer ?? new RegExp(`${NAME.source}\\s*$`, "d").exec(plain.split(/[([=]|(?<!:):(?!:)/, 1).join(""));
  const start = found?.indices?.[1]?.[0];
  return found?.[1] && start !== undefined ? { name: found[1], start } : undefined;
}

/** A name that a comma or parenthesis follows is a parameter's, unless it stands alone. */
const isType = (rest: string): boolean => !/^\s*([,)[=]|$)/.test(rest);

function describe(text: string, type: string, language: Language, page: Page): Described & { path?: string } {
  const found = findName(text);
  if (!found) return { content: text };
  const [before, after] = [text.slice(0, found.start), text.slice(found.start + found.name.length)];
  const path = found.name.replaceAll("::", ".");
  const name = dotted(...page.state(SCOPES[language]).path, path);
  const keyword =
    type === "type" ? (before.trim() ? "typedef" : "type") : SHOWN_KEYWORD.has(type) ? type : undefined;
  const unnamedParameter = (rest: string): boolean => isType(rest) || type === "type";
  const stored = type === "var" ? "member" : type;
  return {
    content: [
      ...(keyword ? [n.emphasis(`${keyword} `)] : []),
      ...linkNames(before, language, page),
      n.strong(found.name),
      ...linkNames(after, language, page, type === "macro" ? () => false : unnamedParameter),
    ],
    names: [{ kind: language, name, type: `${language}:${stored}`, anchor: `${language}.${name}` }],
    indexed: [
      {
        term: `${language === "c" ? name : name.replaceAll(".", "::")} (${language === "c" ? "C" : "C++"} ${type})`,
      },
    ],
    path,
  };
}

const objectDirective = (type: string, language: Language): Directive =>
  directive({
    description: `Describes a ${language === "c" ? "C" : "C++"} ${type}.`,
    argument: signatures,
    options: { ...objectOptions, "tparam-line-spec": option.flag("Accepted for Sphinx's sake.") },
    body: "lazy",
    async read({ argument, options, body }, page) {
      const scope = page.state(SCOPES[language]);
      const described = signatureLines(argument).map((text) =>
        describe(text.replace(/;$/, ""), type, language, page),
      );
      const heads = signatureNodes(described, options, page);
      const read = async (): ReturnType<typeof body> =>
        withDocFields(await body(), (text) => linkNames(text, language, page), page);
      return description(
        `${language}-${type}`,
        heads,
        await within(scope, { path: [...scope.path, described[0]?.path ?? ""] }, read),
        options,
      );
    },
  });

const namespace = (language: Language, change: (path: string[], name: string) => string[]): Directive =>
  directive({
    description: "Changes the scope of the declarations and references that follow.",
    argument: option.string("The scope.").default(""),
    read({ argument }, page) {
      const scope = page.state(SCOPES[language]);
      scope.path = change(
        scope.path,
        /^(NULL|0|nullptr)$/.test(argument) ? "" : argument.replaceAll("::", "."),
      );
    },
  });

export const cDirectives = (language: Language): Record<string, Directive> => ({
  ...Object.fromEntries(DIRECTIVES.map((type) => [type, objectDirective(type, language)])),
  namespace: namespace(language, (_, name) => [name]),
  "namespace-push": namespace(language, (path, name) => [...path, name]),
  "namespace-pop": namespace(language, (path) => path.slice(0, -1)),
});

export function cRoles(language: Language): Record<string, Role> {
  const expression = role({
    description: "A type or expression, whose names are linked.",
    read: ({ text }, page) => n.span({ classes: ["expression"] }, linkNames(text, language, page)),
  });
  const named = ROLES.map((name) => [
    name,
    objectRole({
      description: `Links to a ${name}.`,
      isCallable: name === "func",
      lookup: (target, page) => lookup(target, language, page),
    }),
  ]);
  return { ...Object.fromEntries(named), expr: expression, texpr: expression };
}
