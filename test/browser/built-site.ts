import { pathToFileURL } from "node:url";
import { serveFolder } from "../support/browser.js";
import { buildQuietly, FIXTURE } from "../support/sites.js";

/** Where a browser finds `./site`, which has every kind of node, once it is built. */
export async function builtSite() {
  const output = await buildQuietly(FIXTURE, "html");
  const disk = `${pathToFileURL(output).href}/`;
  const served = () => serveFolder(output);
  const places = [
    { place: "over HTTP under /docs/", root: served },
    { place: "from disk", root: async () => disk },
  ];
  return { disk, served, places };
}
