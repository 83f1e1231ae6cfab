import { n } from "@shedu/doctree";
import { type Role, role } from "@shedu/engine";
import { to } from "@shedu/standard";
import { cCandidates } from "./c.js";
import { javascriptCandidates } from "./javascript.js";
import { objectReference } from "./object-role.js";
import { possibleOptions } from "./programs.js";
import { pythonCandidates } from "./python-roles.js";

/** Each gives the full names that a name may stand for, from the program, module or class at hand. */
const SCOPES = [possibleOptions, pythonCandidates, javascriptCandidates, cCandidates];

export const anyRole: Role = role({
  description: "Links to whatever has this name: a label, page, term, option or object.",
  markup: true,
  options: { to },
  read({ text, content, options }, page) {
    const target = options.to ?? text;
    const name = target.replace(/\s+/g, " ").replace(/^[~.]+|\(\)$/g, "");
    const scoped = SCOPES.flatMap((candidatesOf) => candidatesOf(name, page)).filter((one) => one !== name);
    const candidates = [...new Set([...scoped, name])];
    return objectReference(
      { kind: "any", target, candidates, reported: "always" },
      options.to === undefined ? [n.text(text)] : content,
      options.to !== undefined,
    );
  },
});
