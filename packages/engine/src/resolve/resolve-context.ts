import { type Node, type Place, placeOf } from "@shedu/doctree";
import type { BuilderInfo, Resolving } from "../api/contexts.js";
import { SiteContext } from "../steps/site-context.js";
import type { Step } from "../steps/step.js";
import type { Scope } from "../steps/step-context.js";

/** The page that is being resolved or written, and for whom. */
export interface Target {
  pageName: string;
  file: string | undefined;
  builder: BuilderInfo;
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

  origin(node: Node): string {
    const place = placeOf(node);
    const file = place && outermost(place).file;
    return file === undefined || file === this.target.file
      ? this.pageName
      : (this.facts.ownerOf(file) ?? this.pageName);
  }
}
