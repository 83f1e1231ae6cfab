import type { Diagnostic } from "./diagnostic.js";

/** The warnings not to give, by their rule: all of them, or those whose target or file is one of some. */
export type Silence = Readonly<Record<string, boolean | ReadonlyArray<string | RegExp>>>;

/** A target goes by its name, and by that with its kind before it. Errors are never silenced. */
export function isSilenced({ severity, rule, target, place }: Diagnostic, silence: Silence = {}): boolean {
  const wanted = severity === "warning" && Object.hasOwn(silence, rule) && silence[rule];
  if (typeof wanted !== "object") return wanted === true;
  const names = [target && [target.name, `${target.kind}:${target.name}`], place?.file].flat();
  return wanted.some((one) =>
    names.some(
      (name) => name !== undefined && (typeof one === "string" ? name === one : name.search(one) >= 0),
    ),
  );
}
