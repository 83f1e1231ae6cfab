import { either } from "./operators.js";
import type { Project } from "./project.js";
import { Deferred, isKnown, truthOf, type Value } from "./values.js";

export interface Variable {
  value: Value;
  line: number;
  /** The lines of code that may change it in ways that were not followed. */
  doubts: readonly number[];
  /** Its value could not be told, and the project's version stands for it. */
  isGuess?: boolean;
  /** It is a version that only running the file told, so it will not follow the project's. */
  isFixed?: boolean;
}

/** A statement that is there for what it does, and was not carried out. */
export interface Effect {
  line: number;
  text: string;
  /** The full name of the function that it surely calls, if it was imported. */
  callee?: string;
  positional: readonly Value[];
}

/** The names of one module, as its statements are followed. */
export class Scope {
  readonly project: Project;
  readonly variables: Map<string, Variable>;
  readonly effects: Effect[] = [];
  /** The names that the module's own code has used. */
  readonly used: Set<string>;

  constructor(project: Project, parent?: Scope) {
    this.project = project;
    this.variables = new Map(parent?.variables);
    this.used = parent?.used ?? new Set();
  }

  read(name: string): Value | undefined {
    this.used.add(name);
    return this.variables.get(name)?.value;
  }

  doubt(name: string, line: number): void {
    const variable = this.variables.get(name);
    if (variable) this.variables.set(name, { ...variable, doubts: [...variable.doubts, line] });
  }

  /**
   * Follows both ways of a test that is not a constant. Where they differ, the config makes the same test if it can.
   * Otherwise a name has the value that it has today, or had before, and is in doubt.
   */
  fork(test: Value, line: number, ...ways: [yes: (scope: Scope) => void, no: (scope: Scope) => void]): void {
    const [yes, no] = [new Scope(this.project, this), new Scope(this.project, this)];
    ways[0](yes);
    ways[1](no);
    const today = test instanceof Deferred ? (truthOf(test) ? yes : no) : this;
    for (const name of new Set([...yes.variables.keys(), ...no.variables.keys()])) {
      const [one, other] = [yes.variables.get(name), no.variables.get(name)];
      const changed = one === this.variables.get(name) ? other : one;
      if (!changed || one === other) continue;
      const isSame = one?.value === other?.value;
      const value = isSame ? changed.value : one && other && either(test, one.value, other.value);
      const kept = today.variables.get(name);
      if (value !== undefined) this.variables.set(name, { ...changed, value });
      else if (kept && (today !== this || isKnown(kept.value) || name === "sys.path"))
        this.variables.set(name, { ...kept, doubts: [...kept.doubts, line] });
      else if (!isKnown(changed.value)) this.variables.set(name, changed);
      else this.variables.set(name, { ...changed, value: { kind: "unknown", text: name } });
    }
    for (const way of [yes, no])
      this.effects.push(
        ...way.effects.map((effect) => (way === today ? effect : { ...effect, callee: undefined })),
      );
  }
}
