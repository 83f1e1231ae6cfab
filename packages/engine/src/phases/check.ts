import { SiteContext } from "../steps/site-context.js";
import { type Run, runHere } from "./run.js";

/** The check phase: plugins look at all the facts for faults that no single page shows. */
export async function check(run: Run): Promise<void> {
  await runHere(run, "check", async (step) => {
    for (const plugin of step.world.registry.plugins) {
      const site = new SiteContext(step, { plugin: plugin.name, place: undefined });
      await site.attempt('its "check" hook', () => plugin.check?.(site));
    }
    return undefined;
  });
}
