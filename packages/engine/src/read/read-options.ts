import type { OptionText, Place } from "@shedu/doctree";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Context } from "../api/contexts.js";
import { InputError } from "../api/input-error.js";
import type { OptionSchemas } from "../api/markup.js";
import type { OptionType, Schema } from "../api/option.js";
import { didYouMean } from "../diagnostics/did-you-mean.js";

type Validation = StandardSchemaV1.Result<unknown>;

const isSchema = (schemas: OptionSchemas): schemas is Schema<object> => "~standard" in schemas;

/** Options are typed as text, so a schema that wants a number or a boolean is offered one. */
function literal(text: string): unknown {
  if (text === "" || text === "true") return true;
  if (text === "false") return false;
  return text.trim() && Number.isFinite(Number(text)) ? Number(text) : text;
}

export async function validate(schema: Schema, text: string | undefined): Promise<Validation> {
  const result = await schema["~standard"].validate(text);
  if (
    !result.issues ||
    text === undefined ||
    literal(text) === text ||
    schema["~standard"].vendor === "shedu"
  )
    return result;
  return schema["~standard"].validate(literal(text));
}

export const explain = ({ issues = [] }: Validation): string =>
  issues
    .map(({ message }) => message)
    .join("; ")
    .replace(/(?<![.?!])$/, ".");

const keyOf = ({ path }: StandardSchemaV1.Issue): string | undefined => {
  const first = path?.[0];
  return first === undefined ? undefined : String(typeof first === "object" ? first.key : first);
};

/** The options that a directive or role declares, where its schema shows them: zod has `shape`, valibot `entries`. */
export function declaredNames(schemas: OptionSchemas = {}): string[] | undefined {
  if (!isSchema(schemas)) return Object.keys(schemas);
  const { shape, entries } = schemas as { shape?: object; entries?: object };
  const fields = shape ?? entries;
  return fields && Object.keys(fields);
}

async function readTogether(
  schema: Schema<object>,
  given: Map<string, OptionText>,
  owner: string,
): Promise<object> {
  const values = new Map<string, unknown>([...given].map(([name, { value }]) => [name, value]));
  let result = await schema["~standard"].validate(Object.fromEntries(values));
  if (result.issues) {
    for (const [name, { value }] of given)
      if (result.issues.some((issue) => keyOf(issue) === name)) values.set(name, literal(value));
    result = await schema["~standard"].validate(Object.fromEntries(values));
  }
  if (!result.issues) return result.value;
  const name = result.issues.map(keyOf)[0];
  const what = name === undefined ? "Bad options" : `Bad option "${name}"`;
  throw new InputError(`${what} of ${owner}: ${explain(result)}`, {
    rule: "bad-option",
    at: given.get(name ?? "")?.place,
  });
}

/**
 * Checks and converts options. One that is unknown, or wrong but not required, gets a warning and is left out.
 * `owner` names the directive or role, for messages.
 */
export async function readOptions(
  schemas: OptionSchemas = {},
  typed: OptionText[],
  owner: string,
  context: Pick<Context, "warn">,
): Promise<object> {
  const names = declaredNames(schemas);
  const given = new Map<string, OptionText>();
  const warn = (message: string, rule: string, at: Place): void => context.warn(message, { rule, at });
  for (const option of typed) {
    // reStructuredText has no case in the names of options.
    const name =
      !names || names.includes(option.name)
        ? option.name
        : names.find((declared) => declared.toLowerCase() === option.name.toLowerCase());
    if (name !== undefined) given.set(name, option);
    else {
      const advice =
        didYouMean(option.name, names ?? []) ||
        (names?.length ? ` Its options are ${names.join(", ")}.` : "");
      warn(`Unknown option "${option.name}" of ${owner}.${advice}`, "unknown-option", option.place);
    }
  }
  if (isSchema(schemas)) return readTogether(schemas, given, owner);

  const values: Record<string, unknown> = {};
  for (const name of names ?? []) {
    const schema = schemas[name] as Schema;
    const option = given.get(name);
    const { absent } = schema as Partial<OptionType<unknown, unknown>>;
    // Most options are left out, and need no asking.
    let result: Validation =
      !option && absent && "value" in absent ? absent : await validate(schema, option?.value);
    if (result.issues && !option) {
      throw new InputError(`Missing option "${name}" of ${owner}: ${explain(result)}`, {
        rule: "missing-option",
      });
    }
    if (result.issues && option) {
      const message = `Bad option "${name}" of ${owner}: ${explain(result)}`;
      result = await validate(schema, undefined);
      if (result.issues) throw new InputError(message, { rule: "bad-option", at: option.place });
      warn(message, "bad-option", option.place);
    }
    if (!result.issues) values[name] = result.value;
  }
  return values;
}
