import { type Inline, n } from "@shedu/doctree";
import { InputError, type Role, role } from "@shedu/engine";
import { to } from "@shedu/standard";
import type { SphinxOptions } from "./options.js";

type Options = NonNullable<SphinxOptions["issues"]>;

const KINDS = {
  issue: { noun: "an issue", prefix: "#", address: "https://github.com/{group}/{project}/issues/{issue}" },
  pr: { noun: "a pull request", prefix: "#", address: "https://github.com/{group}/{project}/pull/{pr}" },
  commit: { noun: "a commit", prefix: "@", address: "https://github.com/{group}/{project}/commit/{commit}" },
  user: { noun: "a user", prefix: "@", address: "https://github.com/{user}" },
};

/** `12`, or in another repository `group/project#12`. */
function linkTo(kind: keyof typeof KINDS, target: string, options: Options, content?: Inline[]): Inline {
  const [, other = "", name = target] = /^(\S+\/[^\s/]+)[#@!](\w+)$/.exec(target) ?? [];
  const [, group, project] = /^(.*)\/(.*)$/.exec(other || (options.repository ?? "")) ?? [];
  const fields = new Map(Object.entries({ group, project, [kind]: name.replace(/^[#@!]/, "") }));
  const url = (options[kind] ?? KINDS[kind].address).replace(/\{(\w+)\}/g, (typed, field: string) => {
    const value = fields.get(field);
    if (value !== undefined) return value;
    throw new InputError(
      `The address of this link needs ${typed}. Set sphinx.issues.repository in the config.`,
      {
        rule: "bad-role-text",
        severity: "warning",
      },
    );
  });
  const shown = fields.get(kind)?.slice(0, kind === "commit" ? 7 : undefined);
  return n.link({ url }, content ?? other + (options.prefixes?.[kind] ?? KINDS[kind].prefix) + shown);
}

const trackerRole = (kind: keyof typeof KINDS, options: Options): Role =>
  role({
    description: `Links to ${KINDS[kind].noun}, or to several with commas between them.`,
    options: { to },
    read({ text, content, options: { to: target } }) {
      if (target !== undefined) return linkTo(kind, target.trim(), options, content);
      // In a change log, these stand for "none".
      const targets = text.split(",").flatMap((one) => (/^\s*[-0]?\s*$/.test(one) ? [] : one.trim()));
      return targets.flatMap((one, index) => [
        ...(index > 0 ? [n.text(", ")] : []),
        linkTo(kind, one, options),
      ]);
    },
  });

export const issueRoles = (options: Options): Record<string, Role> => ({
  issue: trackerRole("issue", options),
  pr: trackerRole("pr", options),
  commit: trackerRole("commit", options),
  user: trackerRole("user", options),
  pypi: role({
    description: "Links to a project on PyPI.",
    options: { to },
    read: ({ text, content, options: { to: name = text } }) =>
      n.link({ url: `https://pypi.org/project/${name.trim()}` }, content),
  }),
});
