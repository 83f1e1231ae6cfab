import type { Inputs } from "@shedu/running";
import type { ModuleMessage } from "../protocol.js";
import type { Program } from "./link.js";

/** What a process says of the modules that it loads, which shows whether a program's fingerprint stands for them. */
export class Loads {
  readonly #messages = new Map<string, ModuleMessage>();

  hear(message: ModuleMessage): void {
    this.#messages.set(JSON.stringify(message), message);
  }

  /** Adds them to the inputs, but for those that the fingerprint of `program` stands for. */
  addTo(inputs: Inputs, program: Program | undefined): void {
    const files = program?.modules.filter(({ isExample }) => !isExample) ?? [];
    const isCovered =
      program && !files.some(({ path }) => inputs.hasRead(path)) && this.#wentAsLinked(program);
    const covered = new Set(isCovered ? files.map(({ path }) => path) : []);
    const messages = [...this.#messages.values()];
    // A stack shows line numbers, which any edit above them changes.
    for (const { type, path } of messages) if (type === "frame") covered.delete(path);
    for (const message of messages)
      if (message.type === "module" && !covered.has(message.path))
        inputs.hear({ type: "file", access: "read", path: message.path, changed: message.changed });
  }

  /** Whether the program's modules were as it read them, and were reached in no other way than by its links. */
  #wentAsLinked({ modules }: Program): boolean {
    const files = new Map(
      modules.flatMap((module) => (module.isExample ? [] : [[module.path, module] as const])),
    );
    const links = new Set(
      modules.flatMap(({ path, links }) =>
        [...links].map(([specifier, target]) => [path, specifier, target.path].join("\0")),
      ),
    );
    return [...this.#messages.values()].every((message) => {
      const module = files.get(message.path);
      if (!module || message.type === "frame") return true;
      if (message.type === "module") return message.changed === module.changed;
      return links.has([message.from, message.specifier, message.path].join("\0"));
    });
  }
}
