import {
  type Block,
  type Inline,
  type Json,
  type Node,
  n,
  type Place,
  positionAt,
  type Root,
  type Snippet,
} from "@shedu/doctree";
import type { BuilderInfo, LazyCall, Page, ParseOptions } from "../api/contexts.js";
import type { Extractor } from "../api/extractor.js";
import type { Collection } from "../api/facts.js";
import { InputError } from "../api/input-error.js";
import type { Parsing } from "../api/plugin.js";
import { type FactEntry, includedFiles } from "../facts/stored-facts.js";
import { limits } from "../limits.js";
import { inputKey } from "../steps/inputs.js";
import { adopt } from "../steps/rewrite.js";
import type { Step } from "../steps/step.js";
import { type Scope, StepContext } from "../steps/step-context.js";
import { expand } from "./expand.js";
import { Extractions } from "./extractions.js";
import type { Origin } from "./locate.js";
import { PageIds } from "./page-ids.js";
import { parseText } from "./parse-context.js";
import type { DirectiveCall } from "./run-directive.js";

/** What builds up while one page is read. */
export class PageState {
  readonly name: string;
  readonly file: string | undefined;
  frontMatter: { [key: string]: Json } = {};
  readonly facts = new Map<string, FactEntry[]>();
  readonly ids = new PageIds();
  readonly extractions = new Extractions();
  parsedSize = 0;
  isOmitted = false;
  hasDeferredRoles = false;

  constructor(name: string, file: string | undefined) {
    this.name = name;
    this.file = file;
  }
}

export interface PageScope extends Scope {
  syntax: string;
  /** How many directives and parsed texts are open. */
  depth: number;
}

const includeDepth = (place: Place | undefined): number =>
  place?.includedFrom ? 1 + includeDepth(place.includedFrom) : 0;

/** The context of hooks in the read phase. */
export class PageContext extends StepContext implements Page {
  readonly name: string;
  readonly file: string | undefined;
  readonly syntax: string;
  readonly depth: number;
  readonly #page: PageState;

  constructor(step: Step, page: PageState, scope: PageScope) {
    super(step, scope);
    this.name = page.name;
    this.file = page.file;
    this.syntax = scope.syntax;
    this.depth = scope.depth;
    this.#page = page;
  }

  within(scope: Partial<PageScope>): this {
    const { plugin, place, syntax, depth } = this;
    return new PageContext(this.step, this.#page, {
      plugin,
      place,
      syntax,
      depth: depth + 1,
      ...scope,
    }) as this;
  }

  get frontMatter(): Page["frontMatter"] {
    return this.#page.frontMatter;
  }

  get hasDeferredRoles(): boolean {
    return this.#page.hasDeferredRoles;
  }

  set hasDeferredRoles(value: boolean) {
    this.#page.hasDeferredRoles = value;
  }

  protected override get base(): string {
    return this.place?.file ?? this.name;
  }

  async builder(): Promise<BuilderInfo> {
    this.step.recordInput(inputKey("builder"));
    return (await this.step.world.registry.builder()).info;
  }

  collect<Value>(collection: Collection<Value>, value: Value): void {
    const entries = this.#page.facts.get(collection.name) ?? [];
    this.#page.facts.set(collection.name, entries);
    entries.push([collection.key?.(value) ?? null, this.storable(value, `the facts "${collection.name}"`)]);
    this.step.haveSideEffect();
  }

  uniqueId(prefix: string): string {
    this.step.haveSideEffect();
    return this.#page.ids.numbered(prefix);
  }

  claimId(id: string): string {
    this.step.haveSideEffect();
    return this.#page.ids.claim(id);
  }

  markIncluded(file: string): void {
    this.collect(includedFiles, this.step.world.files.pathOf(file));
  }

  define(markup: Parameters<Page["define"]>[0]): void {
    this.step.haveSideEffect();
    this.step.markup.define(this.plugin, markup);
  }

  omit(): void {
    this.step.haveSideEffect();
    this.#page.isOmitted = true;
  }

  async parse(source: string | Snippet, { syntax, sections }: ParseOptions = {}): Promise<Block[]> {
    const place = typeof source === "string" ? undefined : source.place;
    const isOtherFile = place?.file !== undefined && place.file !== this.place?.file;
    const ownSyntax = isOtherFile ? this.step.world.registry.syntaxOf(place.file ?? "") : undefined;
    const isWhole = isOtherFile && place.line === 1 && place.column === 1;
    const kind = sections === "own" ? "passage" : isWhole ? "file" : "block";
    return (await this.readMarkup(source, kind, syntax ?? ownSyntax)).children as Block[];
  }

  async parseInline(source: string | Snippet, { syntax }: { syntax?: string } = {}): Promise<Inline[]> {
    const { children } = await this.readMarkup(source, "inline", syntax);
    return children.flatMap((node): Node[] =>
      node.type === "paragraph" ? node.children : [node],
    ) as Inline[];
  }

  async call(name: string, { body, ...rest }: LazyCall = {}): Promise<Block[]> {
    const node: DirectiveCall =
      typeof body === "function"
        ? { ...n.directive(name, rest), readBody: body }
        : n.directive(name, { ...rest, body });
    return (await expand(this.own(adopt(node, this.place && positionAt(this.place))), this)) as Block[];
  }

  extract<Argument, Answer>(extractor: Extractor<Argument, Answer>, argument: Argument): Promise<Answer> {
    return this.#page.extractions.run(extractor, argument, this);
  }

  /** Parses a text, places its nodes and runs its directives. */
  async readMarkup(
    source: string | Snippet,
    kind: Parsing["kind"],
    syntax: string = this.syntax,
  ): Promise<Root> {
    const { text, place } = typeof source === "string" ? { text: source, place: undefined } : source;
    const least = limits.leastParseCharge[kind === "inline" ? "inline" : "block"];
    this.charge(Math.max(text.length, least * Math.max(1, includeDepth(place))));

    const origin: Origin =
      place?.file === undefined ? { place: this.place, pinned: true } : { place, pinned: false };
    const tree = await parseText(this.step, text, { syntax, kind, pageName: this.name, origin });
    if (kind === "page") this.#page.frontMatter = tree.frontMatter ?? {};
    await expand(tree.children, syntax === this.syntax ? this : this.within({ syntax }));
    return tree;
  }

  /** Hands a page's text through every plugin's `prepare`. */
  async prepare(typed?: string): Promise<string> {
    let text = typed;
    for (const plugin of this.step.world.registry.plugins) {
      if (!plugin.prepare) continue;
      const context = this.within({ plugin: plugin.name });
      const prepared = await context.attempt('its "prepare" hook', () => plugin.prepare?.(text, context));
      text = prepared?.value ?? text;
    }
    return text ?? "";
  }

  /** Calls one hook of every plugin on a tree. */
  async runHooks(hook: "read" | "collect", tree: Root): Promise<void> {
    for (const plugin of this.step.world.registry.plugins) {
      if (!plugin[hook]) continue;
      const context = this.within({ plugin: plugin.name });
      await context.attempt(`its "${hook}" hook`, () => plugin[hook]?.(tree, context));
    }
  }

  /** Files that each include the next one twice would otherwise take for ever. */
  charge(size: number): void {
    this.#page.parsedSize += size;
    if (this.#page.parsedSize > limits.parsedPerPage) {
      throw new InputError(
        `This page includes or generates more than ${limits.parsedPerPage / 2 ** 20} MiB of markup.`,
        { rule: "limit", at: { file: this.file, line: 1, column: 1 } },
      );
    }
  }
}
