import { type Directive, directive, option, type Page, type Plugin, type Role } from "@shedu/engine";
import { cDirectives, cRoles } from "./c.js";
import { javascriptDirectives, javascriptRoles } from "./javascript.js";
import { pythonDirectives } from "./python.js";
import { pythonRoles } from "./python-roles.js";

type Directives = NonNullable<Plugin["directives"]>;

const DOMAINS: Record<string, { directives: Directives; roles: Record<string, Role> }> = {
  cpp: { directives: cDirectives("cpp"), roles: cRoles("cpp") },
  c: { directives: cDirectives("c"), roles: cRoles("c") },
  js: { directives: javascriptDirectives, roles: javascriptRoles },
  py: { directives: pythonDirectives, roles: pythonRoles },
};

const defaultDomain = (): { name: string } => ({ name: "py" });

/** A name without a prefix is Python's, unless `default-domain` has chosen a domain that has it. */
function unprefixed<Spec extends Directive | Role>(
  name: string,
  python: Spec,
  find: (page: Page, name: string) => Spec | undefined,
): Spec {
  return {
    ...python,
    read: (input: never, page: Page) =>
      (find(page, `${page.state(defaultDomain).name}:${name}`) ?? python).read?.(input, page),
  };
}

const prefixed = <Spec>(
  pick: (domain: (typeof DOMAINS)[string]) => Record<string, Spec>,
): Array<[string, Spec]> =>
  Object.entries(DOMAINS).flatMap(([prefix, domain]) =>
    Object.entries(pick(domain)).map(([name, spec]): [string, Spec] => [`${prefix}:${name}`, spec]),
  );

/** Of the domains that have a name, the last above gives the options that it takes. */
const bare = <Spec>(entries: Array<[string, Spec]>): Array<[string, Spec]> =>
  entries.map(([name, spec]) => [name.slice(name.indexOf(":") + 1), spec]);

const directives = prefixed((domain) => domain.directives);
const roles = prefixed((domain) => domain.roles);

export const domainDirectives: Directives = Object.fromEntries([
  ...directives,
  ...bare(directives).map(([name, spec]) => [
    name,
    "aliasOf" in spec ? spec : unprefixed(name, spec, (page, full) => page.directive(full)),
  ]),
  [
    "default-domain",
    directive({
      description: "Chooses the domain of the directives and roles that follow, where they have no prefix.",
      argument: option.choice(["py", "js", "c", "cpp", "std", "none"], "The domain.").required(),
      read({ argument }, page) {
        page.state(defaultDomain).name = argument;
      },
    }),
  ],
]);

export const domainRoles: Record<string, Role> = Object.fromEntries([
  ...roles,
  ...bare(roles).map(([name, spec]) => [name, unprefixed(name, spec, (page, full) => page.role(full))]),
]);
