import type { Context, Report } from "@shedu/engine";

/** Reports an exception in code that is not the builder's. `owner` is a plugin's name, or nothing for the config. */
export function reportFailure(
  context: Context,
  { owner, task, at }: { owner: string | undefined; task: string; at?: Report["at"] },
  error: unknown,
): void {
  const message = error instanceof Error ? error.message : String(error);
  const cause = message.replaceAll(context.absolutePath("."), ".");
  const culprit = owner === undefined ? "The config" : `Plugin "${owner}"`;
  context.error(`${culprit} failed in ${task}: ${cause}`, { rule: "plugin-failure", at, cause: error });
}
