import type { Profile } from "@shedu/engine/host";

const MOST_ROWS = 10;

function table(title: string, times: Profile["phases"]): string[] {
  const rows = times
    .slice(0, MOST_ROWS)
    .map(([name, time]) => `${Math.round(time).toString().padStart(8)} ms  ${name}`);
  return rows.length > 0 ? [[title, ...rows].join("\n")] : [];
}

export const formatProfile = ({ phases, plugins, pages }: Profile): string =>
  [
    ...table("Phases", phases),
    ...table("Plugins, summed over threads", plugins),
    ...table("Slowest pages", pages),
    ...(pages.length === 0 ? ["No page was redone. Add -E to profile them all."] : []),
    "",
  ]
    .join("\n\n")
    .trimEnd()
    .concat("\n");
