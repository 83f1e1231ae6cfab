import { type Block, n, type Place } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";
import type { BlockRule } from "../../dialect.js";
import {
  includeOf,
  isMarker,
  type Markers,
  readSnippet,
  type SnippetLine,
  textOfLines,
  type Wanted,
} from "../common/snippets.js";
import { entered, type Origin, replaceCalls } from "../common/snippets-in-text.js";
import type { MkdocsOptions } from "./options.js";

type Settings = NonNullable<MkdocsOptions["snippets"]>;

const MARKERS: Markers = {
  start: /(?<![;-])-+8<-+[ \t]+\[[ \t]*start[ \t]*:[ \t]*([a-z][\w-]*)[ \t]*\]/i,
  end: /(?<![;-])-+8<-+[ \t]+\[[ \t]*end[ \t]*:[ \t]*([a-z][\w-]*)[ \t]*\]/i,
};
const SCISSORS = /-+8<-+(?:[ \t]+(?:"(.+)"|'(.+)'|(\[.*\])))?[ \t]*(?![^\n])/y;
/** One path in quotes, or several between two lines of scissors. */
const IN_TEXT = /^([ \t]*)(;?)-+8<-+(?:[ \t]+["'](.+)["']|[ \t]*\n(.*(?:\n.*)*?)\n[ \t]*-+8<-+)[ \t]*$/gm;
const PART = /^(.*?)(?::([a-z][\w-]*)|:([\d:,]*))?$/i;

const pathsIn = (list: string): string[] =>
  list.split("\n").flatMap((line) => (/^\s*(;|$)/.test(line) ? [] : line.trim()));

/** `file`, `file:section`, `file:3`, `file::3` or `file:1:3,7:9` */
function wantedBy(typed: string, { folders = ["..", "."] }: Settings, context: Parsing): Wanted {
  const [, path = "", region, numbers] = PART.exec(typed) ?? [];
  const files = folders.map((folder) => context.resolvePath(`/${folder}/${path}`));
  const ranges = numbers?.split(",").map((range) => {
    const [first, last] = range.split(":");
    return [Number(first) || 1, Number(last) || Number.MAX_SAFE_INTEGER] as const;
  });
  return { file: files.find((file) => context.exists(file)) ?? files[0] ?? path, region, ranges };
}

function linesOf(path: string, wanted: Wanted, at: Place, context: Parsing): SnippetLine[] | undefined {
  if (!/^https?:/.test(path))
    return readSnippet(wanted, MARKERS, at, context)?.filter((line) => !isMarker(line, MARKERS));
  context.warn(`Shedu downloads no snippet. Put "${path}" among the project's files.`, {
    rule: "missing-file",
    at,
  });
  return undefined;
}

const isDedented = ({ region, ranges }: Wanted, { dedent }: Settings): boolean =>
  Boolean(dedent && (region ?? ranges));

/** Puts snippets into a text that is not Markdown. */
export function withSnippets(text: string, start: Origin, settings: Settings, context: Parsing): string {
  if (!text.includes("8<")) return text;
  return replaceCalls(text, IN_TEXT, start, ([typed, indent = "", escaped, one, several = ""], origin) => {
    if (escaped) return typed.replace(/^([ \t]*);/gm, "$1");
    const texts = pathsIn(one ?? several).map((path) => {
      const wanted = wantedBy(path, settings, context);
      const inner = entered(wanted, origin, context);
      const lines = inner && linesOf(path, wanted, origin.at, context);
      if (!lines) return `--8<-- "${path}"`;
      return withSnippets(
        textOfLines(lines, { dedent: isDedented(wanted, settings) }),
        inner,
        settings,
        context,
      );
    });
    return texts.join("\n").replace(/^(?=.)/gm, indent);
  });
}

/** A snippet of Markdown. One that is a picture or a piece of a web page passes as it is. */
export function snippetBlocks(path: string, at: Place, settings: Settings, context: Parsing): Block[] {
  const wanted = wantedBy(path, settings, context);
  const lines = linesOf(path, wanted, at, context);
  if (!lines) return [n.paragraph(`--8<-- "${path}"`)];
  if (/\.svg$/i.test(wanted.file)) return [n.raw("html", textOfLines(lines))];
  return includeOf(wanted.file, lines, { dedent: isDedented(wanted, settings) });
}

/** The whole files that a text takes in. It may use the link definitions in them. */
export function snippetFiles(text: string, settings: Settings, context: Parsing): string[] {
  const calls = text.includes("8<") ? [...text.matchAll(IN_TEXT)] : [];
  const paths = calls.flatMap(([, , escaped, one, several = ""]) => (escaped ? [] : pathsIn(one ?? several)));
  return [...paths, ...(settings.append ?? [])].map((path) => wantedBy(path, settings, context).file);
}

export const snippet = (settings: Settings): BlockRule => ({
  starts: "-",
  open({ cursor, start }) {
    const [typed, double, single, marker] = cursor.match(SCISSORS) ?? [];
    if (!typed) return undefined;
    if (marker) return { read: () => [] };
    const one = double ?? single;
    return {
      takes: one ? undefined : (later) => (later.match(SCISSORS) ? "last" : "more"),
      read: (lines, { source, context }) =>
        pathsIn(one ?? source.join(lines).replace(/^[ \t]*-+8<-+/gm, "")).flatMap((path) =>
          snippetBlocks(path, source.place(start), settings, context),
        ),
    };
  },
});
