import { type Node, type NodeOf, n, placeOf } from "@shedu/doctree";
import type { Awaitable } from "../api/hooks.js";
import { InputError } from "../api/input-error.js";
import { limits } from "../limits.js";
import type { FoundDirective } from "../registry.js";
import { adopt, asTyped, rewrite } from "../steps/rewrite.js";
import type { PageContext } from "./page-context.js";
import { runDirective } from "./run-directive.js";
import { runRole } from "./run-role.js";

type CallNode = NodeOf<"directive" | "role">;

const isCall = ({ type }: Node): boolean => type === "directive" || type === "role";

/** An unknown directive whose reader has found it to be ordinary markup reads better as that than as typed. */
function asBox(
  { name, argumentContent = [], options, children, position }: NodeOf<"directive">,
  page: PageContext,
): Awaitable<Node[]> {
  const title = [n.text(argumentContent.length > 0 ? `${name}: ` : name), ...argumentContent];
  const fields =
    options.length > 0
      ? [
          n.definitionList(
            { kind: "fields" },
            options.map((option) => [option.name, option.value]),
          ),
        ]
      : [];
  return expand(
    adopt(n.admonition({ kind: "topic", classes: ["problem"], title }, [...fields, ...children]), position),
    page,
  );
}

/** Of several plugins' directives with one name, the one whose use this is. */
async function taker(node: NodeOf<"directive">, outer: PageContext): Promise<FoundDirective | undefined> {
  const rivals = outer.step.world.registry.rivals(node.name);
  for (const rival of rivals.length > 1 ? rivals : []) {
    const page = outer.within({ plugin: rival.plugin, place: placeOf(node) ?? outer.place });
    const answer = await page.attempt(`the directive "${node.name}"`, () =>
      rival.value.accepts?.(node, page),
    );
    if (answer?.value) return rival;
  }
  return undefined;
}

async function run(node: CallNode, outer: PageContext): Promise<Node[]> {
  const { markup, world } = outer.step;
  let directive = node.type === "directive" ? markup.directive(node.name, node.layer) : undefined;
  if (directive?.value.accepts && node.type === "directive" && !node.layer)
    directive = (await taker(node, outer)) ?? directive;
  const role = node.type === "role" ? markup.role(node.name, node.layer) : undefined;
  const page = outer.within({
    plugin: (directive ?? role)?.plugin ?? outer.plugin,
    place: placeOf(node) ?? outer.place,
    running: (directive ?? role)?.running,
    syntax: node.syntax ?? outer.syntax,
  });
  const ran = await page.attempt(`the ${node.type} "${node.name}"`, () => {
    if (page.depth > limits.expansionDepth) {
      throw new InputError(`Directives and includes are nested more than ${limits.expansionDepth} deep.`, {
        rule: "limit",
      });
    }
    if (directive && node.type === "directive") return runDirective(node, directive, page);
    if (role && node.type === "role") return runRole(node, role.value, page);
    throw new InputError(world.registry.describeUnknown(node.type, node.name), {
      rule: `unknown-${node.type}`,
      severity: "warning",
    });
  });
  if (ran) return ran.value;
  return node.type === "directive" && !directive && node.argumentContent
    ? asBox(node, page)
    : [asTyped(node.type, node)];
}

/** Runs the directives and roles in some nodes, in place. One that fails leaves its text on the page. */
export const expand = <Item extends Node>(nodes: Item[], page: PageContext): Awaitable<Item[]> =>
  rewrite(nodes, isCall, (node) => run(node as CallNode, page));
