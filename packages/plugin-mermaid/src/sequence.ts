import type { Rewritten, Statement } from "./statements.js";

const MESSAGE = /^(\S+?)\s*(--?(?:>>?|[x)]))\s*([+-]?)\s*([^\s:]+)\s*:\s*(.*)$/;
const OPENING = /^(loop|alt|opt|par|critical|break|rect|box)\b/;

/** Says with what the renderer knows what it does not: numbered messages, `activate`, and tinted groups. */
export function rewriteSequence(statements: Statement[]): Rewritten {
  const lines: string[] = [];
  const skipped: Statement[] = [];
  const open: boolean[] = [];
  let number: number | undefined;
  for (const statement of statements) {
    const text = statement.text.replace(/;$/, "");
    const [, group] = OPENING.exec(text) ?? [];
    const [, change, actor] = /^(activate|deactivate)\s+(\S+)$/.exec(text) ?? [];
    const [, from, arrow, sign, to, words] = MESSAGE.exec(change ? (lines.at(-1) ?? "") : text) ?? [];
    if (text === "autonumber") number = 0;
    else if (change) {
      if (sign !== "" || actor !== (change === "activate" ? to : from)) skipped.push(statement);
      else lines.splice(-1, 1, `${from}${arrow}${change === "activate" ? "+" : "-"}${to}: ${words}`);
    } else if (from)
      lines.push(`${from}${arrow}${sign}${to}: ${number === undefined ? "" : `${++number}. `}${words}`);
    else if (group === "rect" || group === "box") {
      open.push(false);
      if (group === "box") skipped.push(statement);
    } else if (text !== "end" || open.pop() !== false) {
      if (group) open.push(true);
      lines.push(text);
    }
  }
  return { lines, skipped };
}
