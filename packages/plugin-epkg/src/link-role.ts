import { n } from "@shedu/doctree";
import { InputError, option, type Role, role } from "@shedu/engine";
import * as v from "valibot";

/** A role that puts its text into a URL, where `%s` stands. A string is that URL. */
export type LinkRole =
  | string
  | {
      url: string;
      /** What the link says, with `%s` for the text. Defaults to the text. */
      text?: string;
      /** What the whole text must match. */
      pattern?: RegExp;
    };

const url = v.pipe(v.string(), v.includes("%s", "expected a URL with %s in it"));

export const linkRoleSchema = v.lazy((input) =>
  typeof input === "string"
    ? url
    : v.strictObject({ url, text: v.optional(v.string()), pattern: v.optional(v.instance(RegExp)) }),
);

export const to = option.string("The target, if the text in brackets is what to show.");

/** Only `%s` and `%%` are special, so `%20` stays as it is. */
const fill = (template: string, value: string): string =>
  template.replace(/%[s%]/g, (field) => (field === "%s" ? value : "%"));

export function linkRole(name: string, spec: LinkRole): Role {
  const {
    url,
    text: caption = "%s",
    pattern,
  } = typeof spec === "string" ? { url: spec, text: undefined, pattern: undefined } : spec;
  const whole = pattern && new RegExp(`^(?:${pattern.source})$`, pattern.flags.replace(/[gmy]/g, ""));
  return role({
    description: `Links to \`${url}\`.`,
    markup: true,
    options: { to },
    read({ text, content, options }) {
      const target = (options.to ?? text).trim();
      if (!target || whole?.test(target) === false) {
        throw new InputError(
          `"${target}" is not a valid ${name}${pattern ? `: it must match ${pattern}` : ""}.`,
          { rule: "bad-role-text", severity: "warning" },
        );
      }
      return n.link({ url: fill(url, target) }, options.to === undefined ? fill(caption, target) : content);
    },
  });
}
