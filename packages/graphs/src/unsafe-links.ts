import { runsCode } from "@shedu/writing";
import { decodeXML } from "entities";

/** A graph is shown as an image, but its file can be opened, and then its links work. */
export function withoutUnsafeLinks(svg: string): { svg: string; removed: string[] } {
  const removed = new Set<string>();
  const safe = svg.replace(/<[^<>]*>/g, (tag) =>
    tag.replace(/\s(?:xlink:)?href="([^"]*)"/g, (attribute, value: string) => {
      const url = decodeXML(value);
      if (!runsCode(url)) return attribute;
      removed.add(url);
      return "";
    }),
  );
  return { svg: safe, removed: [...removed] };
}
