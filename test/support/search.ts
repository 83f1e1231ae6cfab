import { runInNewContext } from "node:vm";
import { openIndex } from "../../packages/search/src/reader/index.js";

/** Opens a built site's search as a browser does. `read` gives a file of the output. */
export async function openSearch(
  read: (path: string) => string | Promise<string>,
  folder = "_shedu/search/",
) {
  /** The text of each file that has been loaded. */
  const loaded: string[] = [];
  const search = await openIndex(async (path) => {
    const script = await read(folder + path.replace(/\?.*/, ""));
    const currentScript = { payload: undefined as never };
    loaded.push(script);
    runInNewContext(script, { document: { currentScript } });
    return currentScript.payload;
  });
  const urlsOf = async (query: string) => (await search(query)).results.map(({ url }) => url);
  return { search, urlsOf, loaded };
}
