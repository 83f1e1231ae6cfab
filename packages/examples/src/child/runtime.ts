import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { send } from "./channel.js";

type Variables = Record<string, unknown>;

/** SVG text, PNG bytes, or an element such as a plotting library returns. */
type Drawing = string | Uint8Array | { outerHTML: string };

/** What compiled examples reach as `__shedu`. */
export class Runtime {
  /** Accessors of the top-level variables of the examples that have `store`. */
  readonly variables: Variables = Object.create(null);
  require: NodeJS.Require;
  readonly #scratch: string;
  #figures = 0;

  constructor(file: string, scratch: string) {
    this.require = createRequire(file);
    this.#scratch = scratch;
  }

  store(accessors: Variables): void {
    Object.defineProperties(this.variables, Object.getOwnPropertyDescriptors(accessors));
  }

  /** Returns a function that gives the stored variables the values that they have now. */
  snapshot(): () => void {
    const values = new Map<string, unknown>();
    const eachVariable = (visit: (name: string) => unknown): void => {
      for (const name of Object.keys(this.variables)) {
        try {
          visit(name);
        } catch {
          // It is a constant, or its example threw before it had a value.
        }
      }
    };
    eachVariable((name) => values.set(name, this.variables[name]));
    return () => eachVariable((name) => Reflect.set(this.variables, name, values.get(name)));
  }

  readonly showFigure = (
    drawing: Drawing,
    { alt, caption }: { alt?: unknown; caption?: unknown } = {},
  ): void => {
    const content =
      typeof drawing === "string" || drawing instanceof Uint8Array ? drawing : drawing?.outerHTML;
    if (content === undefined) throw new TypeError("showFigure takes SVG text, PNG bytes or an SVG element");
    const path = join(this.#scratch, `figure-${this.#figures++}`);
    writeFileSync(path, content);
    send({ type: "figure", path, alt: alt?.toString(), caption: caption?.toString() });
  };
}
