import type { Place } from "@shedu/doctree";
import type { Parsing } from "../api/plugin.js";
import type { Step } from "../steps/step.js";
import { type Scope, StepContext } from "../steps/step-context.js";
import { locatePlace, type Origin } from "./locate.js";

/** A reader's context. It turns the reader's places, which count from the start of its text, into true ones. */
export class ParseContext extends StepContext implements Parsing {
  readonly kind: Parsing["kind"];
  readonly #origin: Origin;

  constructor(step: Step, plugin: string, kind: Parsing["kind"], origin: Origin) {
    super(step, { plugin, place: origin.place });
    this.kind = kind;
    this.#origin = origin;
  }

  within({ plugin }: Scope): this {
    return new ParseContext(this.step, plugin, this.kind, this.#origin) as this;
  }

  unknownRole(name: string, at: Place): void {
    this.warn(this.step.world.registry.describeUnknown("role", name), { rule: "unknown-role", at });
  }

  protected override locate(place: Place | undefined): Place | undefined {
    return place && place.file === undefined && this.place
      ? locatePlace(place, this.#origin)
      : super.locate(place);
  }
}
