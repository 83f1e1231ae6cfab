import type { Context } from "@shedu/engine";
import { FIXED_VARIABLES } from "@shedu/running";
import type { Example } from "../example.js";
import { settingsOf } from "../settings.js";

/** What the process of an example starts with, but for the variables that name folders. */
export const environmentOf = ({ env }: Example, context: Context): NodeJS.ProcessEnv => ({
  ...process.env,
  ...FIXED_VARIABLES,
  ...settingsOf(context).env,
  ...Object.fromEntries(env),
});
