import { collection, definePlugin, type Plugin } from "@shedu/engine";
import { messageHooks } from "../messages.js";
import type { GettextOptions } from "../options.js";

export interface Message {
  text: string;
  file?: string;
  line: number;
}

export const messages = collection<Message>("shedu/messages");

const found = (): Message[] => [];

/** Collects the messages of each page. Only the build that makes templates has it. */
export const gettextTemplates = (): Plugin =>
  definePlugin({
    name: "gettext-templates",
    ...messageHooks(
      ({ text, place: { file, line } }, _, context) => void context.state(found).push({ text, file, line }),
    ),
    collect(_, page) {
      for (const message of page.state(found)) page.collect(messages, message);
    },
  });

/** The `gettext` builder. */
export const gettextBuilder = (options: GettextOptions = {}): Plugin =>
  definePlugin({
    name: "gettext",
    builders: { gettext: async () => (await import("./builder.js")).builderOf(options) },
  });
