import { extname } from "node:path";
import { type Node, walk } from "@shedu/doctree";
import type { BuilderInfo } from "./api/contexts.js";
import type { Extractor } from "./api/extractor.js";
import type { Query } from "./api/facts.js";
import type { Alias, Directive, Role } from "./api/markup.js";
import type { Builder, NodeHandlers, Plugin, Reader } from "./api/plugin.js";
import { didYouMean } from "./diagnostics/did-you-mean.js";
import { RecentAnswers } from "./facts/recent-answers.js";
import { messageOf, UsageFault } from "./faults.js";
import type { Project } from "./project.js";
import { Loaded } from "./steps/loaded.js";
import { Waits } from "./steps/waits.js";

/** Something that a plugin registered, and the plugin's name, to blame if it throws. */
export interface Owned<Value> {
  plugin: string;
  value: Value;
}

/** Which directive or role is meant. `layer` counts the later plugins that have one of its name. */
export interface Running {
  kind: "directive" | "role";
  name: string;
  layer: number;
}

export interface Found<Value> extends Owned<Value> {
  running: Running;
}

/** A directive, and the aliases through which it was reached, outermost first. */
export interface FoundDirective extends Found<Directive> {
  presets: Alias[];
}

export interface LoadedBuilder extends Owned<Builder> {
  info: BuilderInfo;
}

/** Names are alike in any case, and Markdown spells `py:function` as `py-function`. */
export const canonical = (name: string): string => name.toLowerCase().replaceAll(":", "-");

const entriesOf = <Value>(
  plugins: readonly Plugin[],
  pick: (plugin: Plugin) => Record<string, Value> | undefined,
): Array<[string, Owned<Value>]> =>
  plugins.flatMap((plugin) =>
    Object.entries(pick(plugin) ?? {}).map(([name, value]): [string, Owned<Value>] => [
      name,
      { plugin: plugin.name, value },
    ]),
  );

/** Each name's entries, the last plugin's first. */
function layered<Value>(entries: Array<[string, Owned<Value>]>): Map<string, Owned<Value>[]> {
  const layers = new Map<string, Owned<Value>[]>();
  for (const [name, entry] of entries)
    layers.set(canonical(name), [entry, ...(layers.get(canonical(name)) ?? [])]);
  return layers;
}

/** Everything that a project's plugins offer, by name. */
export class Registry {
  readonly plugins: readonly Plugin[];
  readonly readers: Map<string, Owned<Reader>>;
  readonly nodes: Map<string, Owned<NodeHandlers<Node>>>;
  /** The listed queries, by their names. Of several with one name, the later ones are numbered. */
  readonly queries = new Map<string, Query<unknown>>();
  readonly queryNames = new Map<Query<unknown>, string>();
  readonly extractors: Owned<Extractor<never, unknown>>[];
  readonly readingOrder: Query<readonly string[]> | undefined;
  readonly phrases: Map<string, string>;
  readonly answers = new RecentAnswers();
  readonly waits = new Waits();
  readonly loaded = new Loaded();
  readonly hooks = new Map<string, Owned<unknown>[]>();
  readonly #directives: Map<string, Owned<Directive | Alias>[]>;
  readonly #roles: Map<string, Owned<Role>[]>;
  readonly #syntaxes: Map<string, string>;
  readonly #builder: Owned<Builder | (() => Promise<Builder>)> & { name: string };
  readonly #hints: ReadonlyMap<string, string>;
  #loadedBuilder: Promise<LoadedBuilder> | undefined;

  constructor({ plugins, builder, settings, phrases, hints, suffixes = {} }: Project) {
    this.plugins = plugins;
    this.#hints = hints;
    this.#directives = layered(entriesOf(plugins, (plugin) => plugin.directives));
    this.#roles = layered(entriesOf(plugins, (plugin) => plugin.roles));
    this.readers = new Map(entriesOf(plugins, (plugin) => plugin.readers));
    this.nodes = new Map(
      entriesOf(plugins, (plugin) => plugin.nodes as Record<string, NodeHandlers<Node>> | undefined),
    );
    for (const [suffix, name] of Object.entries(suffixes))
      if (!this.readers.has(name))
        throw new UsageFault(
          `The config gives "${suffix}" to the reader "${name}", but there are only ${[...this.readers.keys()].join(", ")}.`,
        );
    this.#syntaxes = new Map([
      ...[...this.readers].flatMap(([name, { value }]) =>
        value.suffixes.map((suffix) => [suffix, name] as const),
      ),
      ...Object.entries(suffixes),
    ]);
    this.extractors = plugins.flatMap(({ name, extractors = [] }) =>
      extractors.map((value) => ({ plugin: name, value })),
    );
    this.readingOrder = plugins.findLast((plugin) => plugin.readingOrder)?.readingOrder;
    const queries = plugins.flatMap((plugin) =>
      [...(plugin.queries ?? []), plugin.readingOrder ?? []].flat(),
    );
    for (const query of new Set(queries)) {
      const name = this.queries.has(query.name) ? `${query.name} (${this.queries.size})` : query.name;
      this.queries.set(name, query);
      this.queryNames.set(query, name);
    }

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

    const builders = new Map(entriesOf(plugins, (plugin) => plugin.builders));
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

  directive(name: string, layer = 0): FoundDirective | undefined {
    const presets: Alias[] = [];
    let running: Running = { kind: "directive", name: canonical(name), layer };
    for (let found = this.#directives.get(running.name)?.[layer]; found; ) {
      const { plugin, value } = found;
      if (!("aliasOf" in value)) return { plugin, value, presets, running };
      const target = canonical(value.aliasOf);
      // An alias of its own name presets the directive that it replaces.
      running = { ...running, name: target, layer: target === running.name ? running.layer + 1 : 0 };
      found = this.#directives.get(target)?.[running.layer];
      if (!found || presets.includes(value)) {
        throw new UsageFault(
          `Plugin "${plugin}": "${name}" is an alias of "${value.aliasOf}", which is not a directive.`,
        );
      }
      presets.push(value);
    }
    return undefined;
  }

  role(name: string, layer = 0): Found<Role> | undefined {
    const found = this.#roles.get(canonical(name))?.[layer];
    return found && { ...found, running: { kind: "role", name: canonical(name), layer } };
  }

  /** The directives of a name that each take only some of its uses, the last plugin's first. */
  rivals(name: string): FoundDirective[] {
    const layers = this.#directives.get(canonical(name)) ?? [];
    return layers.flatMap(({ value }, layer) => ("accepts" in value && this.directive(name, layer)) || []);
  }

  /** Points the calls that a directive or role makes of its own name at the one that it replaced, if any. */
  delegate(nodes: Node[], running: Running | undefined): Node[] {
    const layers = running && (running.kind === "role" ? this.#roles : this.#directives).get(running.name);
    if (!running || !layers?.[running.layer + 1]) return nodes;
    walk(nodes, (node) => {
      if (node.type === running.kind && canonical(node.name) === running.name)
        node.layer ??= running.layer + 1;
    });
    return nodes;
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

  /** The syntax of the markup that a plugin makes for a file, or for a generated page. */
  syntaxFor(file = ""): string {
    return this.syntaxOf(file) ?? [...this.readers.keys()][0] ?? "";
  }

  builder(): Promise<LoadedBuilder> {
    const { plugin, value, name } = this.#builder;
    this.#loadedBuilder ??= Promise.resolve(typeof value === "function" ? value() : value).then(
      (loaded) => ({
        plugin,
        value: loaded,
        info: { name, format: loaded.format ?? name, ...(loaded.tags && { tags: loaded.tags }) },
      }),
      (error) =>
        Promise.reject(new UsageFault(`Plugin "${plugin}" failed to load its builder: ${messageOf(error)}`)),
    );
    return this.#loadedBuilder;
  }
}
