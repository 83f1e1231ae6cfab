import { n } from "@shedu/doctree";
import { alias, collection, type Directive, directive, option, type Plugin } from "@shedu/engine";
import { withDocFields } from "./doc-fields.js";
import {
  claimAnchor,
  description,
  objectOptions,
  signatureLines,
  signatureNodes,
  signatures,
  within,
} from "./object-directive.js";
import { linkPythonTypes, pythonScope } from "./python-roles.js";
import { describe, type Kind } from "./python-signature.js";

export const pythonModules = collection<{
  name: string;
  id: string;
  synopsis?: string;
  platform?: string;
  deprecated: boolean;
}>("shedu/python-modules");

const KINDS: Record<string, Kind> = {
  attribute: { type: "attribute" },
  class: { type: "class", keyword: "class", holdsMembers: true },
  data: { type: "data" },
  decorator: { type: "function", isDecorator: true },
  decoratormethod: { type: "method", isDecorator: true },
  exception: { type: "exception", keyword: "exception", holdsMembers: true },
  function: { type: "function", isCallable: true },
  method: { type: "method", isCallable: true },
  property: { type: "property", keyword: "property" },
  type: { type: "type", keyword: "type" },
};

const MODIFIERS = {
  final: "final",
  abstract: "abstract",
  abstractmethod: "abstract",
  async: "async",
  classmethod: "classmethod",
  staticmethod: "static",
  property: "property",
};

const modifierOptions = Object.fromEntries(
  Object.entries(MODIFIERS).map(([name, word]) => [name, option.flag(`Shows “${word}” before it.`)]),
);

const objectDirective = (name: string, kind: Kind): Directive =>
  directive({
    description: `Describes a Python ${name}.`,
    argument: signatures,
    options: {
      ...(modifierOptions as Record<keyof typeof MODIFIERS, ReturnType<typeof option.flag>>),
      module: option.string("Its module, if that is not the current one."),
      canonical: option.string("Another full name by which it can be referred to."),
      type: option.string("Its type."),
      value: option.string("Its value."),
      annotation: option.string("Text to show after it."),
      ...objectOptions,
    },
    body: "lazy",
    async read({ argument, options, body }, page) {
      const scope = page.state(pythonScope);
      const module = options.module ?? scope.module;
      const modifiers = Object.entries(MODIFIERS).flatMap(([flag, word]) =>
        options[flag as keyof typeof MODIFIERS] ? word : [],
      );
      const extras = { ...options, module, keywords: [...new Set(modifiers), kind.keyword ?? []].flat() };
      const described = signatureLines(argument).map((text) => describe(text, kind, extras, page));
      const heads = signatureNodes(described, options, page);
      const inner = {
        owner: described.findLast(({ names }) => names)?.owner ?? scope.owner,
        ...(options.module !== undefined && { module }),
      };
      const blocks = await within(scope, inner, async () =>
        withDocFields(await body(), (type) => linkPythonTypes(type, page), page),
      );
      return description(`py-${name}`, heads, blocks, options);
    },
  });

const moduleDirective = directive({
  description: "Marks the description of a Python module, and makes it the current one.",
  argument: option.string("Its name.").required(),
  options: {
    synopsis: option.string("A sentence for the module index."),
    platform: option.string("Where it is available."),
    deprecated: option.flag("Marks it so in the module index."),
    ...objectOptions,
  },
  body: "lazy",
  async read({ argument: name, options, body }, page) {
    page.state(pythonScope).module = name;
    if (options.noindex || options["no-index"]) return body();
    const id = claimAnchor(`module-${name}`, page);
    const { synopsis, platform, deprecated } = options;
    page.collect(pythonModules, { name, id, synopsis, platform, deprecated });
    const indexed =
      options.noindexentry || options["no-index-entry"]
        ? []
        : [
            { term: name, subterm: "module" },
            { term: "module", subterm: name },
          ];
    return [n.target({ id, defines: [{ kind: "py", name, type: "py:module" }], indexed }), ...(await body())];
  },
});

const currentModule = directive({
  description: "Makes a Python module the current one, without describing it.",
  argument: option.string("Its name, or `None`.").required(),
  read({ argument }, page) {
    page.state(pythonScope).module = argument === "None" ? undefined : argument;
  },
});

export const pythonDirectives: NonNullable<Plugin["directives"]> = {
  ...Object.fromEntries(Object.entries(KINDS).map(([name, kind]) => [name, objectDirective(name, kind)])),
  classmethod: alias("py:method", { options: { classmethod: true } }),
  staticmethod: alias("py:method", { options: { staticmethod: true } }),
  module: moduleDirective,
  currentmodule: currentModule,
};
