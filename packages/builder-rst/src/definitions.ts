import { stack } from "@shedu/writing";

const LONGEST_NAME = 40;

/** What a page must define for its inline markup: roles at its top, and substitutions at its foot. */
export class Definitions {
  readonly #names: Set<string>;
  readonly #roles = new Set<string>();
  readonly #links = new Map<string, string>();
  readonly #substitutions = new Map<string, string[]>();

  constructor(taken: ReadonlySet<string>) {
    this.#names = new Set(taken);
  }

  useRole(name: string): void {
    this.#roles.add(name);
  }

  useImage(name: string, definition: string[]): void {
    this.#names.add(name);
    this.#substitutions.set(name, definition);
  }

  /** A link can hold markup only through a substitution and a target of one name. Returns that name. */
  linkName(text: string, markup: string, target: string): string {
    const key = `${markup}\n${target}`;
    const known = this.#links.get(key);
    if (known) return known;
    const base =
      text
        .replace(/[^\w.()-]+/g, " ")
        .slice(0, LONGEST_NAME)
        .replace(/^[ _]+|[ _]+$/g, "") || "link";
    let name = base;
    for (let count = 2; this.#names.has(name.toLowerCase()); count++) name = `${base} ${count}`;
    this.#names.add(name.toLowerCase());
    this.#links.set(key, name);
    this.#substitutions.set(name, [`.. |${name}| replace:: ${markup}`, `.. _${name}: ${target}`]);
    return name;
  }

  roles(): string[] {
    return [...this.#roles].map((name) => `.. role:: ${name}`);
  }

  substitutions(): string[] {
    return stack([...this.#substitutions.values()]);
  }
}
