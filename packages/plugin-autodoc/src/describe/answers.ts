import type { Context } from "@shedu/engine";
import { urlOf } from "@shedu/python";
import type { Answer, Entry, Request } from "../entry.js";
import type { Settings } from "../options.js";
import { Sources } from "../sources/sources.js";
import { entryOf } from "./entries.js";
import { findSubject } from "./find.js";
import { hierarchyOf, type ModulePage, type Outline, outlineOf, packagePages } from "./listings.js";
import type { Describing } from "./subject.js";

/** All that pages ask about a site's Python code. */
export class Answers {
  readonly #settings: Settings;
  readonly #context: Context;

  constructor(settings: Settings, context: Context) {
    this.#settings = settings;
    this.#context = context;
  }

  entry({ candidates, kind, selection }: Request): Promise<Answer<Entry>> {
    return this.#ask((sources, describing) => {
      const subject = findSubject(candidates, kind, sources, describing);
      return subject && entryOf(subject, selection, describing, kind);
    });
  }

  outline(candidates: string[]): Promise<Answer<Outline>> {
    return this.#ask((sources, describing) => {
      const subject = findSubject(candidates, undefined, sources, describing);
      return subject && outlineOf(subject, sources, describing);
    });
  }

  /** Of some `others`, the one that is another name for the same object. */
  synonym({ name, others }: { name: string; others: string[] }): Promise<Answer<string>> {
    return this.#ask((sources, describing) => {
      const thingNamed = (one: string): unknown => findSubject([one], undefined, sources, describing)?.thing;
      const wanted = thingNamed(name);
      return wanted ? others.find((other) => thingNamed(other) === wanted) : undefined;
    });
  }

  hierarchy({
    names,
    stops,
  }: {
    names: string[][];
    stops: string[];
  }): Promise<Answer<Array<[string, string[]]>>> {
    return this.#ask((sources, describing) =>
      hierarchyOf(
        names.flatMap((candidates) => findSubject(candidates, undefined, sources, describing) ?? []),
        stops,
        describing,
      ),
    );
  }

  pages(): Promise<Answer<ModulePage[]>> {
    return this.#ask((sources, describing) => packagePages(this.#settings.packages, sources, describing));
  }

  /** A module's text, and the line at which each of some definitions starts. */
  source({
    module,
    paths,
  }: {
    module: string;
    paths: string[];
  }): Promise<Answer<{ text: string; lines: number[] }>> {
    return this.#ask((sources, describing) => {
      const found = findSubject([module], "module", sources, describing)?.thing;
      if (found?.kind !== "module" || !found.file) return undefined;
      const lines = paths.map((path) => {
        const thing = describing.library.find(`${module}.${path}`)?.thing;
        return thing && "line" in thing ? thing.line : 1;
      });
      return { text: this.#context.readText(urlOf(found.file, this.#context)), lines };
    });
  }

  async #ask<Value>(
    question: (sources: Sources, describing: Describing) => Value | undefined,
  ): Promise<Answer<Value>> {
    const settings = this.#settings;
    const sources = await Sources.of(settings, this.#context);
    return sources.ask((problems) => question(sources, { library: sources.library, settings, problems }));
  }
}
