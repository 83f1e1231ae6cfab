import { Code, NONE, type Plan } from "./plan.js";

const WIDTH = 100;

const isTable = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !(value instanceof Code || value instanceof RegExp);

/** Without the keys whose values are undefined or empty. */
export function pruned(value: unknown): unknown {
  if (Array.isArray(value)) return value.length > 0 || value === NONE ? value : undefined;
  if (!isTable(value)) return value;
  const entries = (value instanceof Map ? [...value] : Object.entries(value))
    .map(([key, item]) => [key, pruned(item)])
    .filter(([, item]) => item !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Text as it stands within a template literal. */
export const inTemplate = (text: string): string =>
  text.replace(/[\\`]|\$(?=\{|$)/g, "\\$&").replaceAll("\r", "\\r");

function keyOf(key: string): string {
  // Without brackets, it would set the prototype.
  if (key === "__proto__") return `["${key}"]`;
  return /^[a-z_]\w*$/i.test(key) ? key : JSON.stringify(key);
}

/** `column` is where the value starts on its line. What any code in it needs is added to `needs`. */
function print(value: unknown, needs: Set<string>, indent: string, column: number): string {
  if (value instanceof Code) {
    for (const line of value.needs) needs.add(line);
    return value.text;
  }
  if (value instanceof RegExp) return String(value);
  if (typeof value === "string" && /\n./.test(value)) return `\`${inTemplate(value)}\``;
  if (!isTable(value)) return JSON.stringify(value);
  const inner = `${indent}  `;
  const entries = (value instanceof Map ? [...value] : Object.entries(value)).filter(
    ([, item]) => item !== undefined,
  );
  const items = entries.map(([key, item]) => {
    const lead = Array.isArray(value) ? "" : `${keyOf(key)}: `;
    const text = print(item, needs, inner, inner.length + lead.length);
    return item instanceof Code && lead === `${text}: ` ? text : lead + text;
  });
  const line = Array.isArray(value) ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`;
  if (column + line.length < WIDTH && !line.includes("\n")) return line;
  return `${line.at(0)}\n${items.map((item) => `${inner}${item},\n`).join("")}${indent}${line.at(-1)}`;
}

/** One line for each module, Node's first. */
function mergedImports(lines: string[]): string[] {
  const names = new Map<string, string[]>();
  for (const line of lines) {
    const [, name = "", module = ""] = /^import \{ (.*) \} from "(.*)";$/.exec(line) ?? [];
    names.set(module, [...(names.get(module) ?? []), name]);
  }
  return [...names.keys()]
    .sort()
    .map((module) => `import { ${names.get(module)?.join(", ")} } from "${module}";`);
}

/** The text of `shedu.config.ts`. */
export function writeConfig({ config, plugins }: Omit<Plan, "leftOver">): string {
  const needs = new Set(['import { defineConfig } from "shedu";']);
  const calls = Object.keys(plugins)
    .sort()
    .map((name) => {
      const options = pruned(plugins[name]);
      const text = options === undefined ? "" : print(options, needs, "    ", name.length + 6);
      return new Code(`${name}(${text})`, [`import { ${name} } from "shedu/${name}";`]);
    });
  const body = print({ ...Object(pruned(config)), plugins: calls }, needs, "", WIDTH);
  const imports = [...needs].filter((line) => line.startsWith("import "));
  const declarations = [...needs].filter((line) => !imports.includes(line));
  const parts = [mergedImports(imports), declarations, [`export default defineConfig(${body});`]];
  return `${parts.flatMap((lines) => lines.join("\n") || []).join("\n\n")}\n`;
}
