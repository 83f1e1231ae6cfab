import { definePlugin, directive, n, option } from "shedu";

export const hello = definePlugin({
  name: "hello",
  directives: {
    hello: directive({
      argument: option.string("Whom to greet.").default("world"),
      options: { loud: option.flag("Shouts.") },
      read: ({ argument, options }) => n.paragraph(`Hello, ${argument}${options.loud ? "!" : "."}`),
    }),
  },
});
