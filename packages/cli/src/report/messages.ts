import { readFileSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import { styleText } from "node:util";
import { decode, type Message } from "@shedu/engine/host";

/** Paths are from the working folder, so that terminals and editors can open them. */
export function displayPath(path: string, from: string = process.cwd()): string {
  const near = relative(from, path) || ".";
  return isAbsolute(near) || near.startsWith(`..${sep}..${sep}`) ? path : near;
}

type Located = { file?: string; line?: number; column?: number };

export const placeText = ({ file, line, column }: Located, from?: string): string =>
  file ? `${displayPath(file, from)}:${line ?? 1}:${column ?? 1}` : "";

export const severityOf = ({ fatal }: Message): "error" | "warning" => (fatal ? "error" : "warning");

export const notesOf = ({ related }: Message, from?: string): string[] =>
  related.map((note) => `${placeText(note, from)}: note: ${note.message}`);

/** Control characters in an author's text must not reach the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Control}\n\t]/gu, "\uFFFD");

/** Returns a function that quotes the line a message is about, with a caret. It reads each file once. */
export function sourceQuoter(): (message: Located) => string[] {
  const files = new Map<string, string[]>();
  const linesOf = (file: string): string[] => {
    try {
      return decode(readFileSync(file)).text.split("\n");
    } catch {
      return [];
    }
  };
  return ({ file, line, column = 1 }) => {
    if (!file || !line) return [];
    files.set(file, files.get(file) ?? linesOf(file));
    const start = Math.max(0, column - 60);
    const text = files.get(file)?.[line - 1]?.slice(start, start + 110);
    if (!text?.trim()) return [];
    const indent = text.slice(0, column - 1 - start).replace(/[^\t]/g, " ");
    return [`${line} | ${text}`, `${" ".repeat(String(line).length)} | ${indent}^`];
  };
}

/** `path:line:column: warning: message [rule-id]`, and then any notes. */
export function formatMessage(message: Message, from?: string): string {
  const { reason, ruleId } = message;
  const [first, ...rest] = reason.split("\n");
  const head = `${placeText(message, from) || "shedu"}: ${severityOf(message)}: ${first} [${ruleId}]`;
  return printable([head, ...rest.map((line) => `  ${line}`), ...notesOf(message, from)].join("\n"));
}

/** Writes messages to standard error. A terminal also gets colour and the source lines. */
export function printMessages(messages: readonly Message[]): void {
  const { stderr } = process;
  const paint = (style: Parameters<typeof styleText>[0], text: string): string =>
    stderr.isTTY && stderr.hasColors() ? styleText(style, text, { validateStream: false }) : text;
  const quote = sourceQuoter();
  const texts = messages.map((message) => {
    const severity = severityOf(message);
    const [head = "", ...rest] = formatMessage(message).split("\n");
    const quoted = stderr.isTTY ? quote(message).map((line) => paint("dim", `  ${printable(line)}`)) : [];
    return [
      head.replace(
        `: ${severity}:`,
        `: ${paint(["bold", message.fatal ? "red" : "yellow"], `${severity}:`)}`,
      ),
      ...quoted,
      ...rest,
    ].join("\n");
  });
  if (texts.length > 0) stderr.write(`${texts.join("\n")}\n`);
}
