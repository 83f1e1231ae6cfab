import {
  type Block,
  type Inline,
  type Node,
  type Place,
  placeOf,
  type Root,
  type Snippet,
  walk,
} from "@shedu/doctree";
import type { BuilderInfo, LazyCall, ParseOptions, Resolving } from "../api/contexts.js";
import type { Awaitable } from "../api/hooks.js";
import { PageContext, PageState } from "../read/page-context.js";
import { SiteContext } from "../steps/site-context.js";
import type { Step } from "../steps/step.js";
import type { Scope } from "../steps/step-context.js";

/** The page that is being resolved or written, and for whom. */
export interface Target {
  pageName: string;
  file: string | undefined;
  builder: BuilderInfo;
  tree?: Root;
  /** What builds up as markup is read in this phase. Its facts go nowhere. */
  late?: PageState;
}

function lateState({ pageName, file, tree }: Target): PageState {
  const state = new PageState(pageName, file);
  state.frontMatter = tree?.frontMatter ?? {};
  walk(tree ?? [], ({ id }) => id === undefined || state.ids.claim(id));
  return state;
}

const outermost = (place: Place): Place => (place.includedFrom ? outermost(place.includedFrom) : place);

/** The context of hooks in the resolve phase. */
export class ResolveContext extends SiteContext implements Resolving {
  readonly target: Target;
  readonly pageName: string;
  readonly builder: BuilderInfo;

  constructor(step: Step, target: Target, scope: Scope) {
    super(step, scope);
    this.target = target;
    this.pageName = target.pageName;
    this.builder = target.builder;
  }

  override within(scope: Scope): this {
    return new ResolveContext(this.step, this.target, scope) as this;
  }

  protected override get base(): string {
    return this.place?.file ?? this.pageName;
  }

  parse(source: string | Snippet, options?: ParseOptions): Promise<Block[]> {
    return this.readLate("block", (page) => page.parse(source, options));
  }

  parseInline(source: string | Snippet, options?: { syntax?: string }): Promise<Inline[]> {
    return this.readLate("inline", (page) => page.parseInline(source, options));
  }

  call(name: string, call?: LazyCall): Promise<Block[]> {
    return this.readLate("block", (page) => page.call(name, call));
  }

  /** Reads a piece of the page as the read phase would have. The `collect` hooks finish it: they give ids, for one. */
  async readLate<Item extends Node>(
    kind: "block" | "inline",
    read: (page: PageContext) => Awaitable<Item[]>,
  ): Promise<Item[]> {
    const { plugin, place, running, target } = this;
    target.late ??= lateState(target);
    const syntax = this.step.world.registry.syntaxFor(place?.file);
    const page = new PageContext(this.step, target.late, { plugin, place, running, syntax, depth: 0 });
    const piece = { type: kind === "block" ? "root" : "paragraph", children: await read(page) };
    await page.runHooks("collect", (kind === "block" ? piece : { type: "root", children: [piece] }) as Root);
    return piece.children;
  }

  origin(node: Node): string {
    const place = placeOf(node);
    const file = place && outermost(place).file;
    return file === undefined || file === this.target.file
      ? this.pageName
      : (this.facts.ownerOf(file) ?? this.pageName);
  }
}
