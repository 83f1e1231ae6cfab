import {
  type ClassDefinition,
  type FunctionDefinition,
  fullName,
  type Scope,
  type Variable,
} from "../model/definitions.js";
import type { Expression, Keyword, Parameter } from "../syntax/nodes.js";
import type { Library } from "./library.js";
import { isEnumeration, traitsOf } from "./traits.js";

/** A parameter that a field stands for, and where its names are looked up. */
export type Field = Parameter & { scope: Scope; isKeywordOnly?: boolean };

const FIELD = /(^|\.)(field|Field|ib|attrib|attr)$/;

const setting = (keywords: Keyword[], name: string): Expression | undefined =>
  keywords.find((keyword) => keyword.name === name)?.value;

const settingsOf = ({ decorators }: ClassDefinition): Keyword[] =>
  decorators.flatMap((decorator) => (decorator.kind === "call" ? decorator.keywords : []));

/** The call of `field` or `attr.ib` that declares a variable, if one does. */
export const declarationOf = ({ value }: Variable): (Expression & { kind: "call" }) | undefined =>
  value?.kind === "call" && FIELD.test(value.callee.text) ? value : undefined;

/** A field's default. One that a factory makes is shown as a call of it. */
export function defaultOf(variable: Variable): Expression | undefined {
  const call = declarationOf(variable);
  const value = call ? (setting(call.keywords, "default") ?? call.positional[0]) : variable.value;
  const factory =
    value?.kind === "call" && /(^|\.)Factory$/.test(value.callee.text)
      ? value.positional[0]
      : call && (setting(call.keywords, "default_factory") ?? setting(call.keywords, "factory"));
  if (!factory) return value;
  return {
    kind: "other",
    text: factory.text.startsWith("lambda")
      ? factory.text.replace(/^lambda.*?:\s*/, "")
      : `${factory.text}()`,
  };
}

function ownFields(type: ClassDefinition, library: Library): Field[] {
  const traits = traitsOf(type, library);
  const variables = [...type.members.values()]
    .filter((member) => member.kind === "variable")
    .filter((one) => !one.isOfInstance);
  const needsDeclaration =
    traits.has("attrs") &&
    type.decorators.some(({ text }) => /\b(s|attrs|attributes)(\(|$)/.test(text)) &&
    setting(settingsOf(type), "auto_attribs")?.text !== "True";
  const isTuple = !traits.has("attrs") && !traits.has("dataclass");
  let isKeywordOnly = setting(settingsOf(type), "kw_only")?.text === "True";
  return variables.flatMap((variable): Field[] => {
    const { annotation, name } = variable;
    const declaration = declarationOf(variable);
    const keywords = declaration?.keywords ?? [];
    isKeywordOnly ||= /\bKW_ONLY$/.test(annotation?.text ?? "");
    const isField = needsDeclaration
      ? declaration
      : (annotation ?? declaration ?? (isTuple && variable.line === type.line));
    if (
      !isField ||
      /\b(ClassVar|KW_ONLY)\b/.test(annotation?.text ?? "") ||
      setting(keywords, "init")?.text === "False"
    )
      return [];
    const isInitOnly = annotation?.kind === "subscript" && /\bInitVar$/.test(annotation.object.text);
    const alias = setting(keywords, "alias");
    return [
      {
        name:
          alias?.kind === "constant"
            ? String(alias.value)
            : traits.has("attrs")
              ? name.replace(/^_+/, "")
              : name,
        annotation: isInitOnly ? annotation.items[0] : (annotation ?? setting(keywords, "type")),
        default: defaultOf(variable),
        isKeywordOnly: (setting(keywords, "kw_only")?.text ?? (isKeywordOnly ? "True" : "")) === "True",
        scope: variable,
      },
    ];
  });
}

export const isNamedTuple = (type: ClassDefinition, library: Library): boolean =>
  type.bases.some((base) => {
    const found = library.resolve(base, type);
    return (
      found !== undefined &&
      /^(typing(_extensions)?\.NamedTuple|collections\.namedtuple)$/.test(fullName(found))
    );
  });

/** Whether a class's constructor is written for it, from its fields. */
export function hasFields(type: ClassDefinition, library: Library): boolean {
  const traits = traitsOf(type, library);
  const isGenerated =
    (traits.has("dataclass") || traits.has("attrs")) && setting(settingsOf(type), "init")?.text !== "False";
  return isGenerated || isNamedTuple(type, library);
}

/** What calling a class takes: the method that says so, or else its fields. Nothing, if the source does not tell. */
export function constructorOf(
  type: ClassDefinition,
  library: Library,
): FunctionDefinition | Field[] | undefined {
  if (isEnumeration(type, library)) return undefined;
  const classes = library.ancestry(type).filter((ancestor) => ancestor.kind === "class");
  for (const [index, ancestor] of classes.entries()) {
    const methods = ["__new__", "__init__"].flatMap((name) => {
      const binding = ancestor.members.get(name);
      const method = binding && library.meaning(binding);
      return method?.kind === "function" ? method : [];
    });
    // A `__new__` that only passes its arguments on says less than the `__init__` beside it.
    const method =
      methods.find(({ parameters }) => parameters.slice(1).some(({ name }) => !name.startsWith("*"))) ??
      methods.at(-1);
    if (method) return method;
    if (!hasFields(ancestor, library)) continue;
    const holders = classes.slice(index).filter((holder) => hasFields(holder, library));
    const fields = [
      ...new Map(
        holders
          .reverse()
          .flatMap((holder) => ownFields(holder, library))
          .map((field) => [field.name, field]),
      ).values(),
    ];
    const named = fields.filter(({ isKeywordOnly }) => isKeywordOnly);
    return [
      ...fields.filter(({ isKeywordOnly }) => !isKeywordOnly),
      ...(named.length > 0 ? [{ name: "*", scope: ancestor }] : []),
      ...named,
    ];
  }
  return undefined;
}
