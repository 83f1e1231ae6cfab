import { type Builder, defineBuilder, type Settings } from "@shedu/engine";
import { domainOf, type GettextOptions } from "../options.js";
import { type Message, messages } from "./plugin.js";

const ESCAPES: Record<string, string | undefined> = { "\n": "n", "\t": "t" };

const quoted = (text: string): string =>
  `"${text.replace(/[\\"\n\t]/g, (sign) => `\\${ESCAPES[sign] ?? sign}`)}"`;

/** It has no date, so that a template changes only when its messages do. */
function header({ title }: Settings): string {
  const fields = [
    `Project-Id-Version: ${title}`,
    "MIME-Version: 1.0",
    "Content-Type: text/plain; charset=UTF-8",
    "Content-Transfer-Encoding: 8bit",
  ];
  return ["#, fuzzy", 'msgid ""', 'msgstr ""', ...fields.map((field) => quoted(`${field}\n`))].join("\n");
}

function template(found: Message[], settings: Settings): string {
  const places = new Map<string, Set<string>>();
  for (const { text, file, line } of found) {
    const own = places.get(text) ?? new Set();
    places.set(text, file === undefined ? own : own.add(`#: ${file}:${line}`));
  }
  const entries = [...places].map(([text, own]) => [...own, `msgid ${quoted(text)}`, 'msgstr ""'].join("\n"));
  return `${[header(settings), ...entries].join("\n\n")}\n`;
}

export const builderOf = (options: GettextOptions): Builder =>
  defineBuilder({
    writeSite(output) {
      const domains = new Map<string, Message[]>();
      for (const { name } of output.pages()) {
        const domain = domainOf(name, options);
        domains.set(domain, (domains.get(domain) ?? []).concat(output.of(messages, name)));
      }
      for (const [domain, found] of domains)
        if (found.length > 0) output.write(`${domain}.pot`, template(found, output.settings));
    },
  });
