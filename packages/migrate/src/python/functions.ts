// The functions of Python's library whose results can be told without running them.
import { basename, dirname, normalize, relative, resolve } from "node:path";
import { strftime } from "./formatting.js";
import type { Call } from "./methods.js";
import { joinPaths, not } from "./operators.js";
import { Deferred, derive, isList, isTable, textOf, type Value } from "./values.js";

type Known = (call: Call) => Value | undefined;

const onPath =
  (change: (path: string, call: Call) => Value): Known =>
  (call) => {
    const path = joinPaths(call.positional.slice(0, 1));
    return path === undefined ? undefined : change(path, call);
  };

/** It is taken to be unset, wherever the config cannot ask for itself. */
export function environmentVariable(name: Value | undefined, fallback: Value = null): Value | undefined {
  if (typeof name !== "string" || !/^[a-z_]\w*$/i.test(name)) return undefined;
  if (fallback === null) return new Deferred(`process.env.${name}`, null, []);
  const now = fallback instanceof Deferred ? fallback.now : fallback;
  return derive(now, [fallback], (other) => `process.env.${name} ?? ${other}`, true);
}

function dictionary({ positional: [from = []], named }: Call): Value | undefined {
  const pairs = isTable(from) ? [...from] : isList(from) ? from : [from];
  const entries = pairs.flatMap(
    (pair): Array<[string, Value]> =>
      isList(pair) && typeof pair[0] === "string" ? [[pair[0], pair[1] ?? null]] : [],
  );
  return entries.length === pairs.length ? new Map([...entries, ...named]) : undefined;
}

const versionOf: Known = ({ positional: [name], project }) => project.versionOf(name);

const FUNCTIONS: ReadonlyArray<[name: RegExp, Known]> = [
  [/^(str|os\.fspath)$/, ({ positional }) => textOf(positional[0])],
  [/^bool$/, ({ positional }) => not(not(positional[0]))],
  [/^(list|tuple|set|frozenset)$/, ({ positional: [from = []] }) => (isList(from) ? from : undefined)],
  [/^(dict|collections\.OrderedDict)$/, dictionary],
  [/^(io\.|codecs\.)?open$/, onPath((path) => ({ kind: "file", path }))],
  [/^os\.path\.join$/, ({ positional }) => joinPaths(positional)],
  [/^os\.path\.(abspath|realpath)$/, onPath((path, { project }) => resolve(project.folder, path))],
  [/^os\.path\.dirname$/, onPath(dirname)],
  [/^os\.path\.basename$/, onPath((path) => basename(path))],
  [/^os\.path\.normpath$/, onPath(normalize)],
  [/^os\.path\.relpath$/, onPath((path, { project: { folder } }) => relative(folder, resolve(folder, path)))],
  [/^os\.getcwd$/, ({ project }) => project.folder],
  [/^pathlib\.Path\.cwd$/, ({ project }) => ({ kind: "path", path: project.folder })],
  [
    /^pathlib\.(Pure)?Path$/,
    ({ positional }) => {
      const path = joinPaths(positional);
      return path === undefined ? undefined : { kind: "path", path };
    },
  ],
  [/^os\.(getenv|environ\.get)$/, ({ positional: [name, fallback] }) => environmentVariable(name, fallback)],
  [/^(datetime\.date(time)?\.(today|now|utcnow)|time\.(gmtime|localtime))$/, () => ({ kind: "today" })],
  // Projects call these with SOURCE_DATE_EPOCH, which the config honours too.
  [/^datetime\.datetime\.(utc)?fromtimestamp$/, () => ({ kind: "today" })],
  [/^time\.strftime$/, ({ positional: [form] }) => (typeof form === "string" ? strftime(form) : undefined)],
  [/^importlib[._]metadata\.version$/, versionOf],
  [
    /^(importlib[._]metadata\.(distribution|Distribution\.from_name)|pkg_resources\.get_distribution)$/,
    (call) => {
      const version = versionOf(call);
      return version === undefined ? undefined : { kind: "distribution", version };
    },
  ],
  // Marks text for translation.
  [/^sphinx\.locale\.__?$/, ({ positional }) => positional[0]],
];

/** The flags of `doctest`, each a bit above the one before. */
export const DOCTEST_FLAGS: readonly string[] = [
  ...["DONT_ACCEPT_TRUE_FOR_1", "DONT_ACCEPT_BLANKLINE", "NORMALIZE_WHITESPACE", "ELLIPSIS", "SKIP"],
  ...["IGNORE_EXCEPTION_DETAIL", "REPORT_UDIFF", "REPORT_CDIFF", "REPORT_NDIFF", "REPORT_ONLY_FIRST_FAILURE"],
  "FAIL_FAST",
];

export const CONSTANTS: ReadonlyMap<string, Value> = new Map<string, Value>([
  ["os.pardir", ".."],
  ["os.path.pardir", ".."],
  ["os.curdir", "."],
  ["os.sep", "/"],
  ["os.path.sep", "/"],
  ["typing.TYPE_CHECKING", false],
  ...DOCTEST_FLAGS.map((name, bit) => [`doctest.${name}`, 2 ** bit] as const),
]);

export const callFunction = (name: string, call: Call): Value | undefined =>
  FUNCTIONS.find(([pattern]) => pattern.test(name))?.[1](call);
