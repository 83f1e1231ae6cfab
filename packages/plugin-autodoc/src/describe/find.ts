import { nearestNames } from "@shedu/engine";
import type { Kind } from "../entry.js";
import type { Sources } from "../sources/sources.js";
import { type Describing, type Subject, subjectNamed } from "./subject.js";

function namesBeside(
  name: string,
  sources: Sources,
  describing: Describing,
): [missing: string, others: string[], holder: string] {
  const parts = name.split(".");
  for (let length = parts.length - 1; length > 0; length--) {
    const holder = parts.slice(0, length).join(".");
    const thing = subjectNamed(holder, describing)?.thing;
    const { library } = describing;
    if (thing?.kind === "module")
      return [parts[length] ?? "", [...library.namesIn(thing), ...sources.finder.children(holder)], holder];
    if (thing?.kind === "class")
      return [
        parts[length] ?? "",
        library.ancestry(thing).flatMap((type) => (type.kind === "class" ? [...type.members.keys()] : [])),
        holder,
      ];
  }
  return [parts[0] ?? "", sources.finder.children(), ""];
}

function explain(candidates: string[], sources: Sources, describing: Describing): string {
  const [nearest] = candidates
    .map((name) => [name, ...namesBeside(name, sources, describing)] as const)
    .sort((left, right) => right[3].length - left[3].length);
  const [name, missing, others, holder] = nearest ?? ["", "", [], ""];
  const near = nearestNames(missing, new Set(others)).slice(0, 3);
  const advice = near.length > 0 ? ` Did you mean ${near.map((one) => `"${one}"`).join(" or ")}?` : "";
  const cause = holder ? `"${holder}" has no "${missing}"` : `there is no module "${missing}"`;
  const folders = sources.finder.roots.map((root) => `"${root}"`).join(", ");
  return `Cannot find "${name}": ${cause}.${advice} The folders searched are ${folders} and those of installed packages.`;
}

/** The first of some names that means something. If none does, that is noted as a problem. */
export function findSubject(
  candidates: string[],
  kind: Kind | undefined,
  sources: Sources,
  describing: Describing,
): Subject | undefined {
  let opaque: Subject | undefined;
  function* likeliestFirst(): Generator<string> {
    const isPlain = (name: string): boolean =>
      sources.finder.find(name.replace(/\..*/, ""), false) !== undefined;
    yield* candidates.filter(isPlain);
    const rest = candidates.filter((name) => !isPlain(name));
    yield* [...rest.filter((name) => sources.isOwn(name)), ...rest.filter((name) => !sources.isOwn(name))];
  }
  for (const name of likeliestFirst()) {
    const subject = subjectNamed(name, describing, kind !== undefined && kind !== "module");
    if (subject?.thing.kind === "external") opaque ??= subject;
    else if (subject && (kind === undefined || (kind === "module") === (subject.thing.kind === "module")))
      return subject;
  }
  for (const top of candidates.map((name) => name.replace(/\..*/, "")))
    if (sources.finder.isCompiled(top)) sources.want(top);
  const message = opaque
    ? `"${opaque.module}.${opaque.path}" is "${opaque.thing.name}", whose source cannot be found, so only its name is shown. To have it imported, list "${opaque.module}" under "imports".`
    : explain(candidates, sources, describing);
  describing.problems.push({ message, rule: "unknown-object" });
  return opaque;
}
