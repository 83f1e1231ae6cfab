// Lists of names, from which pages are made.
import { basesOf, type ClassDefinition, exportsOf, fullName, type Thing } from "@shedu/python";
import { entryName, type Kind } from "../entry.js";
import type { Sources } from "../sources/sources.js";
import { membersOf } from "./members.js";
import { type Describing, kindOf, lastName, type Subject, subjectNamed } from "./subject.js";

/** What a module or class holds, for a page that sums it up. */
export interface Outline {
  kind: Kind;
  module: string;
  path: string;
  members: Array<{ name: string; kind: Kind }>;
  submodules: string[];
}

const isPublic = (name: string): boolean => !name.startsWith("_");
const NO_API =
  /^(tests?|testing_?data|conftest|setup|noxfile|docs?|examples?|benchmarks?|scripts|tools|build|src|venv)$|^test_/;

export function outlineOf(subject: Subject, sources: Sources, describing: Describing): Outline {
  const { thing, module, path } = subject;
  const selection = {
    members: true as const,
    undocumented: true,
    ignoresAll: true,
    inherited: [],
    special: thing.kind === "class" ? ["__init__"] : [],
  };
  const children = thing.kind === "module" && thing.isPackage ? sources.finder.children(thing.name) : [];
  return {
    kind: kindOf(subject, describing),
    module,
    path,
    members: membersOf(subject, selection, describing).map((member) => ({
      name: lastName(member),
      kind: kindOf(member, describing),
    })),
    submodules: children.filter(isPublic).map((child) => `${module}.${child}`),
  };
}

/** One module's generated page. An object is described once, under the shortest name by which users import it. */
export interface ModulePage {
  module: string;
  members: Array<{ name: string; kind: Kind; home: string }>;
  submodules: string[];
}

export function packagePages(
  named: string[] | undefined,
  sources: Sources,
  describing: Describing,
): ModulePage[] {
  const { finder } = sources;
  const queue = [
    ...(named ??
      finder.children().filter((name) => isPublic(name) && !NO_API.test(name) && finder.find(name, false))),
  ];
  const [pages, homes]: [ModulePage[], Map<Thing, string>] = [[], new Map()];
  for (const module of queue) {
    const subject = sources.isOwn(module) ? subjectNamed(module, describing) : undefined;
    if (subject?.thing.kind !== "module") {
      describing.problems.push({
        message: `There is no package "${module}" in ${finder.roots.join(", ")}.`,
        rule: "unknown-object",
      });
      continue;
    }
    // A package without `__all__` offers what it imports from its own modules.
    const imported = subject.thing.isPackage && !exportsOf(subject.thing, describing.library);
    const members = membersOf(
      subject,
      { members: true, undocumented: true, imported, order: "bysource" },
      describing,
    )
      .filter(({ thing }) => !imported || `${fullName(thing)}.`.startsWith(`${module}.`))
      .map((member) => {
        const kind = kindOf(member, describing);
        // A class under another name is an object of its own, which says what it stands for.
        const home = (kind !== "attribute" && homes.get(member.thing)) || entryName(member);
        if (kind !== "attribute") homes.set(member.thing, home);
        return { name: lastName(member), kind, home };
      });
    const children = subject.thing.isPackage ? finder.children(module) : [];
    const submodules = children
      .filter((child) => isPublic(child) && !/^(tests?|conftest)$|^test_/.test(child))
      .map((child) => `${module}.${child}`);
    queue.push(...submodules);
    pages.push({ module, members, submodules });
  }
  return pages;
}

/** The classes of an inheritance diagram, each with its bases, by full name. */
export function hierarchyOf(
  subjects: Subject[],
  stops: string[],
  describing: Describing,
): Array<[string, string[]]> {
  const { library } = describing;
  const queue: ClassDefinition[] = subjects.flatMap((subject) => {
    const all =
      subject.thing.kind === "module"
        ? membersOf(subject, { members: true, undocumented: true, ignoresAll: true }, describing)
        : [subject];
    if (subject.thing.kind !== "module" && subject.thing.kind !== "class")
      describing.problems.push({
        message: `"${entryName(subject)}" is neither a class nor a module.`,
        rule: "unknown-object",
      });
    return all.flatMap(({ thing }) => (thing.kind === "class" ? thing : []));
  });
  const last = new Set(stops.map((name) => library.find(name)?.thing));
  const edges = new Map<string, string[]>();
  for (const type of queue) {
    if (edges.has(fullName(type))) continue;
    const bases = last.has(type)
      ? []
      : basesOf(type, library).filter((base) => !fullName(base).startsWith("builtins."));
    edges.set(fullName(type), bases.map(fullName));
    queue.push(...bases.filter((base) => base.kind === "class"));
  }
  return [...edges];
}
