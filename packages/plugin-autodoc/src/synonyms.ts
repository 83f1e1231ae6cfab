import type { Inline } from "@shedu/doctree";
import type { Resolving } from "@shedu/engine";
import { type MissingReference, resolveReference, targetsEndingWith } from "@shedu/standard";
import type { Questions } from "./questions.js";

/** An object is described under one name, and `any` may ask for it by another that it can be imported by. */
export async function linkBySynonym(
  { kind, target: name, content, explicit }: MissingReference,
  questions: Questions,
  site: Resolving,
): Promise<Inline | Inline[] | undefined> {
  const parts = name.split(".");
  if (kind !== "any" || parts.length < 2) return undefined;
  const others = site
    .ask(targetsEndingWith, parts.at(-1) ?? name)
    .flatMap((other) => (other.kind === "py" && other.name.startsWith(`${parts[0]}.`) ? other.name : []));
  if (others.length === 0) return undefined;
  const { value: target } = await questions.askQuietly("synonym", { name, others }, site);
  if (!target) return undefined;
  return resolveReference(
    { type: "reference", kind: "py", target, explicit, shows: "text", children: content },
    site,
  );
}
