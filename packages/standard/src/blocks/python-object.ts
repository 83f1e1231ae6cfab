import { InputError } from "@shedu/engine";

/** Comments, strings, continued lines, brackets and line breaks. */
const TOKEN = /#[^\n]*|("""|''')(?:\\.|[^\\])*?\1|(["'])(?:\\.|[^\\\n])*?\2|\\\n|[()[\]{}\n]/gs;

interface Statement {
  text: string;
  indent: number;
  start: number;
  end: number;
}

/** Python's logical lines, which strings, brackets and backslashes carry over several lines. */
function statementsOf(lines: string[]): Statement[] {
  const statements: Statement[] = [];
  let [start, end, depth] = [0, 0, 0];
  for (const [token] of `${lines.join("\n")}\n`.matchAll(TOKEN)) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    end += token.split("\n").length - 1;
    if (token !== "\n" || depth > 0) continue;
    const line = lines[start] ?? "";
    const text = line.trimStart();
    if (text && !text.startsWith("#"))
      statements.push({ text, indent: line.length - text.length, start, end });
    start = end;
  }
  return statements;
}

/** The lines of a class or function with its decorators, as the bounds of a slice. */
export function findPythonObject(lines: string[], name: string, file: string): [start: number, end: number] {
  const statements = statementsOf(lines);
  let scopes: Array<{ name: string; indent: number }> = [];
  for (const [index, { text, indent, start, end }] of statements.entries()) {
    scopes = scopes.filter((scope) => scope.indent < indent);
    const defined = /^(?:class|(?:async\s+)?def)\s+([\p{L}\p{N}_]+)/u.exec(text)?.[1];
    if (!defined) continue;
    scopes.push({ name: defined, indent });
    if (scopes.map((scope) => scope.name).join(".") !== name.trim()) continue;
    let [first, last] = [index, index];
    while (statements[first - 1]?.text.startsWith("@")) first--;
    while ((statements[last + 1]?.indent ?? 0) > indent) last++;
    return [statements[first]?.start ?? start, statements[last]?.end ?? end];
  }
  throw new InputError(`"${file}" defines no class or function "${name}".`, { rule: "missing-marker" });
}
