import {
  constructorOf,
  type Documentation,
  type Field,
  type FunctionDefinition,
  literalOf,
  printType,
  printValue,
  type Signature,
  traitsOf,
  type Variable,
} from "@shedu/python";
import type { Entry } from "../entry.js";
import type { Describing, Subject } from "./subject.js";

export type Called = Pick<Entry, "signatures" | "parameters" | "returns" | "aliases">;

function printed(
  fields: Field[],
  returns: string | undefined,
  isTyped: boolean,
  { library, settings }: Describing,
): string {
  const parameters = fields.map(({ name, annotation, default: value, scope }) => {
    const type = isTyped && annotation ? `: ${printType(annotation, scope, library)}` : "";
    const shown = value && printValue(settings.preserveDefaults ? value : literalOf(value, scope, library));
    return `${name}${type}${shown === undefined ? "" : type ? ` = ${shown}` : `=${shown}`}`;
  });
  return `(${parameters.join(", ")})${isTyped && returns ? ` -> ${returns}` : ""}`;
}

/** The parameters that a caller gives. */
function fieldsOf({ parameters }: Signature, definition: FunctionDefinition, isBound: boolean): Field[] {
  const given = isBound && !parameters[0]?.name.startsWith("*") ? parameters.slice(1) : parameters;
  return (given[0]?.name === "/" ? given.slice(1) : given).map((parameter) => ({
    ...parameter,
    scope: definition,
  }));
}

/** What the type aliases in some annotations stand for, since they have no description to link to. */
export function aliasesIn(fields: Field[], { library }: Describing): Array<[name: string, type: string]> {
  const aliases = new Set<Variable>();
  for (const { annotation, scope } of fields)
    if (annotation) printType(annotation, scope, library, { onAlias: (alias) => aliases.add(alias) });
  return [...aliases].flatMap(
    (alias): Array<[string, string]> =>
      alias.value ? [[alias.name, printType(alias.value, alias, library, { expanding: [alias] })]] : [],
  );
}

function called(
  forms: Array<{ fields: Field[]; returns?: string; result?: Field; generics?: string }>,
  describing: Describing,
): Called {
  const { typehints } = describing.settings;
  const [own, ...overloads] = forms;
  if (!own) return { signatures: [] };
  const shown = overloads.length > 0 && typehints !== "none" ? overloads : [own];
  const isTyped = typehints === "signature" || typehints === "both" || shown === overloads;
  // A parameter that only an overload names can be documented too.
  const all = new Map(
    forms.toReversed().flatMap(({ fields }) => fields.map((field) => [field.name, field] as const)),
  );
  const parameters = [
    ...own.fields,
    ...[...all.values()]
      .filter((field) => !own.fields.includes(field))
      .map(({ name, scope }): Field => ({ name, scope })),
  ];
  return {
    aliases:
      typehints === "none"
        ? []
        : aliasesIn(
            shown.flatMap(({ fields, result }) => [...fields, result ?? []].flat()),
            describing,
          ),
    signatures: shown.map(
      ({ fields, returns, generics = "" }) => generics + printed(fields, returns, isTyped, describing),
    ),
    parameters: parameters
      .filter(({ name }) => !/^[*/]$/.test(name))
      .map(({ name, annotation, scope }) => ({
        name,
        type: annotation && printType(annotation, scope, describing.library),
      })),
    returns: own.returns,
  };
}

export function functionSignatures(
  { owner }: Subject,
  definition: FunctionDefinition,
  describing: Describing,
): Called {
  const { library } = describing;
  // A class method that is named through its class has its first parameter already.
  const traits = traitsOf(definition, library);
  const isBound = owner ? !traits.has("staticmethod") : traits.has("classmethod");
  const forms = [definition, ...definition.overloads].map((signature) => ({
    fields: fieldsOf(signature, definition, isBound),
    returns: signature.returns && printType(signature.returns, definition, library),
    result: { name: "", annotation: signature.returns, scope: definition },
    generics: signature.typeParameters,
  }));
  return called(forms, describing);
}

export function classSignatures({ thing }: Subject, describing: Describing): Called {
  if (thing.kind !== "class") return { signatures: [] };
  const generics = thing.typeParameters;
  const maker = describing.settings.separateConstructors
    ? undefined
    : constructorOf(thing, describing.library);
  if (!maker) return { signatures: generics ? [generics] : [] };
  const forms = Array.isArray(maker)
    ? [maker]
    : [maker, ...maker.overloads].map((signature) => fieldsOf(signature, maker, true));
  return called(
    forms.map((fields) => ({ fields, generics })),
    describing,
  );
}

/** Takes from the start of a docstring the lines that are signatures, as those of compiled functions have. */
export function takeSignatures(
  docstring: Documentation,
  names: string[],
): [signatures: string[], rest: Documentation] {
  const lines = docstring.text.split("\n");
  const signatures: string[] = [];
  for (const line of lines) {
    const [, name = "", signature] = /^(?:[\w.]+\.)?(\w+)\s*(\(.*\)(?:\s*->\s*.*?)?)\s*\\?$/.exec(line) ?? [];
    if (!signature || !names.includes(name)) break;
    signatures.push(signature);
  }
  let start = signatures.length;
  while (start > 0 && /^(--)?$/.test(lines[start] ?? "end")) start++;
  return [signatures, { ...docstring, text: lines.slice(start).join("\n"), line: docstring.line + start }];
}
