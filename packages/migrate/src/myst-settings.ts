import { markdownOptions } from "@shedu/reader-markdown";
import * as v from "valibot";
import type { Literal } from "./python-settings.js";

function plain(value: Literal): unknown {
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, item]) => [key, plain(item)]));
  return Array.isArray(value) ? value.map(plain) : value;
}

/** What a setting such as `myst_heading_anchors` is under `markdown.myst`, if Shedu has it and takes its value. */
export function mystSetting(name: string, value: Literal): object | undefined {
  if (!name.startsWith("myst_")) return undefined;
  const key = name.slice("myst_".length).replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  const myst = { [key]: plain(value) };
  return v.is(markdownOptions, { myst }) ? myst : undefined;
}
