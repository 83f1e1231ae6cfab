import type { Json } from "@shedu/doctree";
import type { Values } from "../../front-matter.js";
import type { Reading } from "../../reading.js";
import type { Attribute, Tag } from "../common/elements.js";
import { entryOf, tableIn } from "../common/values.js";
import { declaredIn, valueOfExpression, warnOfScript } from "./scripts.js";

/** JSX's `{require("./a.png").default}` and `{useBaseUrl("/a.png")}` name a file. */
const FILE_CALL = /^\s*(?:require|useBaseUrl|withBase)\(\s*["'](.+?)["']\s*\)(?:\.default)?\s*$/;
const BEHAVIOR = /^(?:v-(?!bind:)|@)/;
const BOUND = /^(?:v-bind)?:/;
/** These speak to the framework, and not to the element. */
const FOR_FRAMEWORK = /^(?:key$|slot$|client:|is:|v-(?:pre|slot|else$)|#)/;
const HTML_NAMES: Record<string, string> = { className: "class", htmlFor: "for" };
const UNITLESS = /^(?:opacity|zIndex|flex\w*|fontWeight|lineHeight|order)$/;

function valueOfAttribute(attribute: Attribute, reading: Reading): Json | undefined {
  const { name, value, isExpression, start } = attribute;
  const typed = reading.source.slice(attribute).trim();
  if (BEHAVIOR.test(name)) return void warnOfScript(typed, "left out", start + 1, reading);
  if (!isExpression && !BOUND.test(name)) return typed === name ? true : value;
  const imported = declaredIn(reading).imports.get(value.trim().replace(/\.src$/, ""));
  const known =
    FILE_CALL.exec(value)?.[1] ?? imported ?? valueOfExpression(value || name.replace(BOUND, ""), reading);
  if (known === undefined) warnOfScript(typed, "left out", start + 1, reading);
  return known;
}

/** The name that an attribute gives a value to, unless it is for the framework. */
export function propertyOf({ name }: Attribute): string | undefined {
  const own = name.replace(BOUND, "");
  return FOR_FRAMEWORK.test(own) ? undefined : own;
}

/** The values of a tag's attributes, by their names. */
export function propertiesOf({ attributes }: Pick<Tag, "attributes">, reading: Reading): Values {
  return Object.fromEntries(
    attributes.flatMap((attribute) => {
      const name = propertyOf(attribute);
      const value = name === undefined ? undefined : valueOfAttribute(attribute, reading);
      return value === undefined ? [] : [[name, value]];
    }),
  );
}

const declarationsOf = (style: Values): string =>
  Object.entries(style)
    .map(([name, value]) => {
      const unit = typeof value === "number" && !UNITLESS.test(name) ? "px" : "";
      return `${name.replace(/[A-Z]/g, "-$&").toLowerCase()}: ${value}${unit}`;
    })
    .join("; ");

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** A tag of JSX or of Vue as one of HTML. `placed` says what an address in it stands for. */
export function htmlOfTag(
  tag: Omit<Tag, "start" | "end">,
  placed: (address: string) => string,
  reading: Reading,
): string {
  const attributes = Object.entries(propertiesOf(tag, reading)).map(([key, value]) => {
    const name = entryOf(HTML_NAMES, key) ?? key;
    if (value === null || typeof value === "boolean") return value ? ` ${name}` : "";
    const text = typeof value === "object" ? declarationsOf(tableIn(value)) : String(value);
    const shown = key === "src" || key === "href" ? placed(text) : text;
    return ` ${name}="${shown.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`;
  });
  return `<${tag.name}${attributes.join("")}>${tag.isClosed && !VOID.test(tag.name) ? `</${tag.name}>` : ""}`;
}
