import { pythonScope } from "@shedu/domains";
import type { Page } from "@shedu/engine";
import type { Kind } from "../entry.js";

const dotted = (...parts: Array<string | undefined>): string => parts.filter(Boolean).join(".");

/** The full names that a name could stand for, in the current module and class. */
export function candidatesOf(typed: string, kind: Kind | undefined, page: Page): string[] {
  const { module, owner } = page.state(pythonScope);
  const name = typed.replace("::", ".").replace(/^[~.]+/, "");
  if (kind === "module") return [name];
  const inner = [dotted(module, owner, name), dotted(module, name)];
  const isMember = kind === undefined || /^(method|property|attribute)$/.test(kind);
  return [...new Set(name.includes(".") && !isMember ? [name, ...inner] : [...inner, name])];
}
