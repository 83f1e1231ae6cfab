import { type Node, type NodeOf, n } from "@shedu/doctree";
import { InputError } from "../api/input-error.js";
import type { Role } from "../api/markup.js";
import { adopt } from "../steps/rewrite.js";
import { defer } from "./deferred.js";
import { expand } from "./expand.js";
import type { PageContext } from "./page-context.js";
import { declaredNames, explain, readOptions, validate } from "./read-options.js";
import { decorate, splitCommonOptions } from "./run-directive.js";

type RoleCall = NodeOf<"role">;

/** Reads `caption <target>` as a caption with the option `to`. */
function splitTarget(call: RoleCall, spec: Role): RoleCall {
  const opening = call.text.lastIndexOf("<");
  const text = call.text.slice(0, Math.max(opening, 0)).trimEnd();
  const takesTarget =
    declaredNames(spec.options)?.includes("to") && !call.options.some(({ name }) => name === "to");
  if (!takesTarget || !call.text.endsWith(">") || !text || text.length === opening) return call;
  const { options, children } = n.role(call.name, text, { to: call.text.slice(opening + 1, -1) });
  return { ...call, text, children, options: [...call.options, ...options] };
}

async function readText({ text, name }: RoleCall, spec: Role): Promise<unknown> {
  const result = spec.text ? await validate(spec.text, text) : { value: text };
  if (!result.issues) return result.value;
  throw new InputError(`Bad text in the role "${name}": ${explain(result)}`, {
    rule: "bad-role-text",
    severity: "warning",
  });
}

export async function runRole(typed: RoleCall, spec: Role, page: PageContext): Promise<Node[]> {
  const call = splitTarget(typed, spec);
  const { own, ...common } = splitCommonOptions(spec, call.options);
  const options = await readOptions(spec.options, own, `"${call.name}"`, page);
  const text = await readText(call, spec);
  const content = await expand(adopt(spec.markup ? call.children : n.text(call.text), call.position), page);

  const nodes = await expand(
    page.own(adopt(await spec.read?.({ text, content, options } as never, page), call.position)),
    page,
  );
  if (spec.resolve) {
    page.hasDeferredRoles = true;
    const texts = { text: call.text, options: own };
    nodes.push(
      defer(call, { input: { text, options }, typed: texts, children: structuredClone(content) }, page),
    );
  }
  decorate(nodes, common);
  return nodes;
}
