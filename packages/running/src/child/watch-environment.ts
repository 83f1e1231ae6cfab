import { callersOf, isInstalled } from "./callers.js";

/**
 * The environment, telling `note` of each variable that is read. Code that goes through them all could use any,
 * which is told without a name. When Node or a library does so, it is copying them for another program.
 */
export function watchEnvironment(note: (name?: string) => void): NodeJS.ProcessEnv {
  const copying = new Set<string>();
  const noteOne = (name: string | symbol): void => {
    if (typeof name === "string" && !copying.delete(name)) note(name);
  };
  function ownKeys(variables: NodeJS.ProcessEnv): string[] {
    const [caller = "node:"] = callersOf(ownKeys);
    if (!caller.startsWith("node:") && !isInstalled(caller)) note();
    const names = Object.keys(variables);
    for (const name of names) copying.add(name);
    queueMicrotask(() => copying.clear());
    return names;
  }
  return new Proxy(process.env, {
    get(variables, name): unknown {
      noteOne(name);
      return Reflect.get(variables, name);
    },
    has(variables, name): boolean {
      noteOne(name);
      return name in variables;
    },
    set: (variables, name, value) => Reflect.set(variables, name, value),
    ownKeys,
  });
}
