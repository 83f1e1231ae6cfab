import type { Site } from "../api/contexts.js";
import type { Collection, Fact, PageInfo, Query } from "../api/facts.js";
import { FactsView } from "../facts/facts-view.js";
import { type Scope, StepContext } from "./step-context.js";

/** The context of a step that sees the whole site's facts. */
export class SiteContext extends StepContext implements Site {
  protected readonly facts = new FactsView(
    this.step.world.facts,
    (key, hash) => this.step.recordInput(key, hash),
    "fine",
  );

  within(scope: Scope): this {
    return new SiteContext(this.step, scope) as this;
  }

  pages(): readonly PageInfo[] {
    return this.facts.pages();
  }

  page(name: string): PageInfo | undefined {
    return this.facts.page(name);
  }

  isIncluded(file: string): boolean {
    return this.facts.isIncluded(file);
  }

  all<Value>(collection: Collection<Value>): Fact<Value>[] {
    return this.facts.all(collection);
  }

  of<Value>(collection: Collection<Value>, page: string): Value[] {
    return this.facts.of(collection, page);
  }

  find<Value>(collection: Collection<Value>, key: string): Fact<Value>[] {
    return this.facts.find(collection, key);
  }

  ask<Answer>(query: Query<Answer>, argument?: string): Answer {
    return this.facts.ask(query, argument);
  }
}
