import { definePlugin, n, option, type Plugin, role } from "shedu";

export const issue = (repository: string): Plugin =>
  definePlugin({
    name: "issue",
    options: repository,
    roles: {
      issue: role({
        text: option.integer("The issue's number.", { min: 1 }).required(),
        read: ({ text }) => n.link({ url: `${repository}/issues/${text}` }, `#${text}`),
      }),
    },
  });
