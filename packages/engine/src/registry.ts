import { extname } from "node:path";
import type { Node } from "@shedu/doctree";
import type { BuilderInfo } from "./api/contexts.js";
import type { Query } from "./api/facts.js";
import type { Alias, Directive, Role } from "./api/markup.js";
import type { Builder, NodeHandlers, Plugin, Reader } from "./api/plugin.js";
import { didYouMean } from "./diagnostics/did-you-mean.js";
import { RecentAnswers } from "./facts/recent-answers.js";
import { messageOf, UsageFault } from "./faults.js";
import type { Project } from "./project.js";
import { Waits } from "./steps/waits.js";

/** Something that a plugin registered, and the plugin's name, to blame if it throws. */
export interface Owned<Value> {
  plugin: string;
  value: Value;
}

/** A directive, and the aliases through which it was reached, outermost first. */
export interface FoundDirective extends Owned<Directive> {
  presets: Alias[];
}

export interface LoadedBuilder extends Owned<Builder> {
  info: BuilderInfo;
}

/** Names are alike in any case, and Markdown spells `py:function` as `py-function`. */
const canonical = (name: string): string => name.toLowerCase().replaceAll(":", "-");

function gather<Value>(
  plugins: readonly Plugin[],
  pick: (plugin: Plugin) => Record<string, Value> | undefined,
  key: (name: string) => string = (name) => name,
): Map<string, Owned<Value>> {
  return new Map(
    plugins.flatMap((plugin) =>
      Object.entries(pick(plugin) ?? {}).map(
        ([name, value]) => [key(name), { plugin: plugin.name, value }] as const,
      ),
    ),
  );
}

/** Everything that a project's plugins offer, by name. */
export class Registry {
  readonly plugins: readonly Plugin[];
  readonly readers: Map<string, Owned<Reader>>;
  readonly nodes: Map<string, Owned<NodeHandlers<Node>>>;
  readonly queries: Map<string, Query<unknown>>;
  readonly readingOrder: Query<readonly string[]> | undefined;
  readonly phrases: Map<string, string>;
  readonly answers = new RecentAnswers();
  readonly waits = new Waits();
  /** What `context.load` has made, and from which contents of its files. */
  readonly loaded = new Map<string, { version: string; value: unknown }>();
  readonly hooks = new Map<string, Owned<unknown>[]>();
  readonly #directives: Map<string, Owned<Directive | Alias>>;
  readonly #roles: Map<string, Owned<Role>>;
  readonly #syntaxes: Map<string, string>;
  readonly #builder: Owned<Builder | (() => Promise<Builder>)> & { name: string };
  readonly #hints: ReadonlyMap<string, string>;
  #loadedBuilder: Promise<LoadedBuilder> | undefined;

  constructor({ plugins, builder, settings, phrases, hints }: Project) {
    this.plugins = plugins;
    this.#hints = hints;
    this.#directives = gather(plugins, (plugin) => plugin.directives, canonical);
    this.#roles = gather(plugins, (plugin) => plugin.roles, canonical);
    this.readers = gather(plugins, (plugin) => plugin.readers);
    this.nodes = gather(plugins, (plugin) => plugin.nodes as Record<string, NodeHandlers<Node>> | undefined);
    this.#syntaxes = new Map(
      [...this.readers].flatMap(([name, { value }]) =>
        value.suffixes.map((suffix) => [suffix, name] as const),
      ),
    );
    this.readingOrder = plugins.findLast((plugin) => plugin.readingOrder)?.readingOrder;
    const queries = plugins.flatMap((plugin) =>
      [...(plugin.queries ?? []), plugin.readingOrder ?? []].flat(),
    );
    this.queries = new Map(queries.map((query) => [query.name, query]));

    const languages = [settings.language.replace(/-.*/, ""), settings.language];
    const tables = plugins.flatMap((plugin) =>
      languages.map((language) => plugin.translations?.[language] ?? {}),
    );
    this.phrases = new Map([...tables, phrases].flatMap((table) => Object.entries(table)));

    for (const plugin of plugins) {
      for (const { hook, value } of plugin.hooks ?? []) {
        this.hooks.set(hook, [...(this.hooks.get(hook) ?? []), { plugin: plugin.name, value }]);
      }
    }

    const builders = gather(plugins, (plugin) => plugin.builders);
    const chosen = builders.get(builder);
    if (!chosen) {
      const names = [...builders.keys()];
      throw new UsageFault(
        `Unknown builder "${builder}".${didYouMean(builder, names)} The builders are ${names.sort().join(", ")}.`,
      );
    }
    this.#builder = { ...chosen, name: builder };
    for (const name of this.#directives.keys()) this.directive(name);
  }

  directive(name: string): FoundDirective | undefined {
    const presets: Alias[] = [];
    for (let found = this.#directives.get(canonical(name)); found; ) {
      const { plugin, value } = found;
      if (!("aliasOf" in value)) return { plugin, value, presets };
      found = this.#directives.get(canonical(value.aliasOf));
      if (!found || presets.includes(value)) {
        throw new UsageFault(
          `Plugin "${plugin}": "${name}" is an alias of "${value.aliasOf}", which is not a directive.`,
        );
      }
      presets.push(value);
    }
    return undefined;
  }

  role(name: string): Owned<Role> | undefined {
    return this.#roles.get(canonical(name));
  }

  /** What to say of a directive or role that nothing defines. */
  describeUnknown(kind: "directive" | "role", name: string): string {
    const [own, other] = kind === "role" ? [this.#roles, this.#directives] : [this.#directives, this.#roles];
    const hint = other.has(canonical(name))
      ? `It is a ${kind === "role" ? "directive" : "role"}.`
      : this.#hints.get(canonical(name));
    return `Unknown ${kind} "${name}".${hint ? ` ${hint}` : didYouMean(name, own.keys())}`;
  }

  /** The name of the reader that takes a file. */
  syntaxOf(file: string): string | undefined {
    return this.#syntaxes.get(extname(file).toLowerCase());
  }

  builder(): Promise<LoadedBuilder> {
    const { plugin, value, name } = this.#builder;
    this.#loadedBuilder ??= Promise.resolve(typeof value === "function" ? value() : value).then(
      (loaded) => ({ plugin, value: loaded, info: { name, format: loaded.format ?? name } }),
      (error) =>
        Promise.reject(new UsageFault(`Plugin "${plugin}" failed to load its builder: ${messageOf(error)}`)),
    );
    return this.#loadedBuilder;
  }
}
