import { alias, definePlugin, type Plugin } from "@shedu/engine";
import { withStandardPrefix } from "@shedu/standard";
import { anyRole } from "./any-role.js";
import { productionList, tokenRole } from "./grammar.js";
import { moduleIndex } from "./module-index.js";
import { domainDirectives, domainRoles } from "./prefixes.js";
import { programDirectives, programRoles } from "./programs.js";
import { typeRole } from "./python-roles.js";
import { type PythonOptions, pythonOptions } from "./python-signature.js";
import { rstDirectives, rstRoles } from "./rst.js";
import { translations } from "./translations.js";

/** Describes Python, JavaScript and C objects, programs and grammars, and refers to them. */
export const domains = (python: PythonOptions = {}): Plugin =>
  definePlugin({
    name: "domains",
    translations,
    directives: {
      ...domainDirectives,
      ...programDirectives,
      ...rstDirectives,
      cmdoption: alias("option"),
      object: alias("describe"),
      productionlist: productionList,
    },
    roles: {
      ...domainRoles,
      "py:typename": typeRole,
      ...rstRoles,
      ...withStandardPrefix({ ...programRoles, any: anyRole, token: tokenRole }),
    },
    hooks: [pythonOptions(python)],
    generate: moduleIndex,
  });

export { type PythonScope, pythonScope } from "./python-roles.js";
export type { PythonOptions };
