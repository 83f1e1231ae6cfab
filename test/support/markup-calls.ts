import fc from "fast-check";

/** What the generator needs to know of a directive, role or alias. */
interface Spec {
  aliasOf?: string;
  argument?: unknown;
  options?: object;
}

const pick = <Value>(values: readonly Value[]) => fc.constantFrom(...values);

const NUMBERS = ["0", "1", "2", "3", "-1", "1.5", "99999999999", "1 2", "0,0", "3-1", "2-", "50%", "12em"];
const PATHS = [
  "a.txt",
  "a.csv",
  "a.svg",
  "a.py",
  "empty.txt",
  "gone.md",
  "index",
  "/",
  ".",
  "*",
  "a/",
  "self",
];
const NAMES = [
  "a",
  "a.b",
  "~a.",
  "!a",
  "__proto__",
  "constructor",
  "html",
  "not",
  "é",
  "日本",
  "😀",
  "%",
  "#",
];
const SIGNATURES = ["f(a, b=1) -> c", "f([a[, b]])", "int *f(void)", "-a, --all=X", "a <b>", "a (b)", "<a>"];
const OTHERS = ["single: a; b", "pair: a", "a: `b`", "2024-01-31", "utf-16", "*a*", "[a](b)", "|a|", "a_"];
const SIGNS = [..."()[]{}<>\"'`\\|:;,.=&$~!?@^ \t"];

const word = fc.oneof(...[NUMBERS, PATHS, NAMES, SIGNATURES, OTHERS, SIGNS].map(pick));
const phrase = fc.oneof(
  { weight: 3, arbitrary: word },
  fc.array(word, { maxLength: 4 }).map((words) => words.join("")),
);

/** A value that fits the schema more often than chance would have it. */
function valueFor(schema: unknown) {
  const { expects = "" } = (schema ?? {}) as { expects?: string };
  if (expects.startsWith("one of ")) return fc.oneof(pick(expects.slice(7).split(", ")), phrase);
  if (expects.startsWith("no value")) return pick(["", "", "false", "a"]);
  if (expects.startsWith("a date")) return fc.oneof(fc.constant("2024-01-31"), phrase);
  if (/integer|number|length|percent|line/.test(expects)) return fc.oneof(pick(NUMBERS), phrase);
  return /path|URL/.test(expects) ? fc.oneof(pick(PATHS), phrase) : phrase;
}

function optionsOf({ options = {} }: Spec) {
  const schemas = Object.entries({ name: undefined, class: undefined, ...options });
  const one = pick(schemas).chain(([name, schema]) => fc.tuple(fc.constant(name), valueFor(schema)));
  return fc.array(one, { maxLength: 4 });
}

const indent = (text: string) => text.replace(/^/gm, "   ");
const braces = (options: string[][]) =>
  options.length > 0
    ? `{${options.map(([name, value]) => `${name}="${value?.replaceAll('"', "")}"`).join(" ")}}`
    : "";

const SYNTAXES = {
  md: {
    blocks: [
      "# a",
      "a\n: b",
      "- - a\n  - b\n- - c",
      "| a |\n|---|\n| b |",
      "```js\na\n```",
      "a[^1]\n\n[^1]: b",
    ],
    role: (name: string, text: string, options: string[][]) =>
      `:${name.replaceAll(":", "-")}[${text}]${braces(options)}`,
    directive: (name: string, argument: string, options: string[][], body: string) =>
      `:::${name.replaceAll(":", "-")}${argument && `[${argument}]`}${braces(options)}\n${body}\n:::`,
  },
  rst: {
    blocks: [
      "a\n===",
      "a\n  b",
      "* - a\n  - b\n* - c",
      "= =\na b\n= =",
      ":param a b: c\n:type b:\n:raises:",
      "[#]_\n\n.. [#] b",
    ],
    role: (name: string, text: string) => `:${name}:\`${text}\``,
    directive: (name: string, argument: string, options: string[][], body: string) =>
      `.. ${name}:: ${argument}\n${indent(`${options.map(([key, value]) => `:${key}: ${value}\n`).join("")}\n${body}`)}`,
  },
};

/** For each directive and role, a generator of pages that call it, with other calls in its body. */
export function callsOf(
  directives: Record<string, Spec>,
  roles: Record<string, Spec>,
  syntax: keyof typeof SYNTAXES,
) {
  const write = SYNTAXES[syntax];
  const role = (name: string) =>
    fc.tuple(phrase, optionsOf(roles[name] ?? {})).map((parts) => write.role(name, ...parts));
  const directive = (name: string, depth: number): fc.Arbitrary<string> => {
    const spec = directives[directives[name]?.aliasOf ?? name] ?? {};
    const inner =
      depth > 0 ? [pick(Object.keys(directives)).chain((other) => directive(other, depth - 1))] : [];
    const block = fc.oneof(phrase, pick(write.blocks), pick(Object.keys(roles)).chain(role), ...inner);
    const body = fc.array(block, { maxLength: 2 }).map((blocks) => blocks.join("\n\n"));
    const argument = fc.oneof(
      { weight: spec.argument ? 5 : 1, arbitrary: valueFor(spec.argument) },
      fc.constant(""),
    );
    return fc.tuple(argument, optionsOf(spec), body).map((parts) => write.directive(name, ...parts));
  };
  return [...Object.keys(directives).map((name) => directive(name, 2)), ...Object.keys(roles).map(role)];
}

/** The files that generated calls may name. */
export const CALLED_FILES = {
  "a.txt": "a\n\tb\n",
  "a.csv": 'a,b\n"c\n\nd"\n',
  "a.py": "class a:\n    def b(): pass\n",
  "a.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
  "empty.txt": "",
};
