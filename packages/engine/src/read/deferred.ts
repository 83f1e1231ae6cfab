// A call waits for the resolve phase as JSON. A value that is not, such as a RegExp, is made again from its text.
import type { Node, NodeOf, OptionText } from "@shedu/doctree";
import type { Directive, Role } from "../api/markup.js";
import type { Schema } from "../api/option.js";
import { isJson } from "../steps/json.js";
import type { PageContext } from "./page-context.js";
import { readOptions, validate } from "./read-options.js";

interface Typed {
  /** A directive's argument or a role's text. */
  text: string | undefined;
  options: OptionText[];
}

export function defer(
  { type, name, source, position }: NodeOf<"directive" | "role">,
  { input, typed, children }: { input: object; typed: Typed; children: Node[] },
  { running }: PageContext,
): NodeOf<"deferred"> {
  const lasting = Object.entries(input).filter(([, value]) => isJson(value));
  return {
    type: "deferred",
    kind: type,
    name,
    source,
    position,
    children,
    input: lasting.length === Object.keys(input).length ? input : { ...Object.fromEntries(lasting), typed },
    ...(running?.layer && { name: running.name, layer: running.layer }),
  };
}

/** What the `resolve` hook of a deferred call receives. */
export async function inputOf(
  { kind, name, input, children }: NodeOf<"deferred">,
  spec: Directive & Role,
): Promise<object> {
  const { typed, ...values } = input as { typed?: Typed } & Record<string, unknown>;
  if (kind === "role") values.content = children;
  else values.body ??= children;
  if (!typed) return values;

  // What was wrong with them was reported while reading.
  values.options ??= await readOptions(spec.options, typed.options, `"${name}"`, { warn() {} });
  const [key, schema] = kind === "role" ? ["text", spec.text] : ["argument", spec.argument];
  if (typeof schema === "object" && !(key in values)) {
    const result = await validate(schema as Schema, typed.text);
    if (!result.issues) values[key] = result.value;
  }
  return values;
}
