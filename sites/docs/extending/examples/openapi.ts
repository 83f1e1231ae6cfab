import { definePlugin, directive, n, objectKind, option, type Plugin } from "shedu";
import { parse } from "yaml";

interface Api {
  paths: Record<string, Record<string, { summary?: string; description?: string }>>;
}

const METHODS = ["get", "put", "post", "delete", "patch", "head", "options"];

const fromFile = directive({
  argument: option.path("An OpenAPI file, in YAML or JSON.").required(),
  read({ argument }, page) {
    const api: Api = parse(page.readText(page.resolvePath(argument)));
    return Object.entries(api.paths).flatMap(([path, operations]) =>
      Object.entries(operations)
        .filter(([method]) => METHODS.includes(method))
        .map(([method, { summary = "", description = "" }]) =>
          n.directive("endpoint", {
            argument: `${method.toUpperCase()} ${path}`,
            body: `${summary}\n\n${description}`,
          }),
        ),
    );
  },
});

export const openapi: Plugin[] = [
  objectKind({ name: "endpoint" }),
  definePlugin({ name: "openapi", directives: { openapi: fromFile } }),
];
