import { type Block, n, type Place, positionAt, type Root, type Snippet, walk } from "@shedu/doctree";
import { InputError } from "../api/input-error.js";
import type { Parsing } from "../api/plugin.js";
import { didYouMean } from "../diagnostics/did-you-mean.js";
import type { Step } from "../steps/step.js";
import { type Scope, StepContext } from "../steps/step-context.js";
import { locateNodes, locatePlace, type Origin } from "./locate.js";

interface Setting extends Pick<Parsing, "kind" | "pageName"> {
  origin: Origin;
}

/** A reader's context. It turns the reader's places, which count from the start of its text, into true ones. */
class ParseContext extends StepContext implements Parsing {
  readonly kind: Parsing["kind"];
  readonly pageName: string;
  readonly #origin: Origin;

  constructor(step: Step, plugin: string, { kind, pageName, origin }: Setting) {
    super(step, { plugin, place: origin.place });
    this.kind = kind;
    this.pageName = pageName;
    this.#origin = origin;
  }

  within({ plugin }: Scope): this {
    const { kind, pageName } = this;
    return new ParseContext(this.step, plugin, { kind, pageName, origin: this.#origin }) as this;
  }

  truePlace(place: Place): Place {
    return locatePlace(place, this.#origin);
  }

  unknownRole(name: string, at: Place): void {
    this.warn(this.step.world.registry.describeUnknown("role", name), { rule: "unknown-role", at });
  }

  async parse(
    { text, place }: Snippet,
    { syntax, inline }: { syntax: string; inline?: boolean },
  ): Promise<Block[]> {
    const origin =
      place.file === undefined
        ? { ...this.#origin, place: this.#origin.place && locatePlace(place, this.#origin) }
        : { place, pinned: true };
    const kind = inline ? "inline" : "block";
    const { children } = await parseText(this.step, text, { syntax, kind, pageName: this.pageName, origin });
    walk(children, (node) => {
      if (node.type === "directive" || node.type === "role") node.syntax ??= syntax;
    });
    return children as Block[];
  }

  protected override locate(place: Place | undefined): Place | undefined {
    return place && place.file === undefined && this.place
      ? locatePlace(place, this.#origin)
      : super.locate(place);
  }
}

/** Has a reader parse a text, and places its nodes. If the reader fails, the text stays as it was typed. */
export async function parseText(
  step: Step,
  text: string,
  { syntax, ...setting }: Setting & { syntax: string },
): Promise<Root> {
  const { kind, origin } = setting;
  const { readers } = step.world.registry;
  const reader = readers.get(syntax);
  if (!reader)
    throw new InputError(`Unknown syntax "${syntax}".${didYouMean(syntax, readers.keys())}`, {
      rule: "unknown-syntax",
    });
  const context = new ParseContext(step, reader.plugin, setting);
  const parsed = await context.attempt(`the ${syntax} reader`, async () => {
    const tree = await reader.value.parse(text, context);
    locateNodes([tree], origin, origin.place && positionAt(origin.place));
    return tree;
  });
  const asTyped = kind === "inline" ? n.paragraph(text) : n.code({ classes: ["problem"] }, text);
  return parsed?.value ?? { type: "root", children: [asTyped] };
}
