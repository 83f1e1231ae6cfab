import { type NodeOf, type Root, walk } from "@shedu/doctree";
import type { PageOutput } from "@shedu/engine";
import type { Macros } from "@shedu/tex";
import { type PreparedPage, preparePage } from "@shedu/writing";
import { toOmml } from "./math/convert.js";
import { type Picture, pictureKey, readPicture } from "./pictures.js";

export interface WordPage extends PreparedPage {
  pictures: Array<[key: string, picture: Picture]>;
}

export async function prepareWordPage(resolved: Root, output: PageOutput, macros: Macros): Promise<WordPage> {
  const page = await preparePage(resolved, output, { macros, convert: toOmml });
  const images = new Map<string, NodeOf<"image">>();
  walk(page.tree, (node) => {
    if (node.type === "image") images.set(pictureKey(node), node);
  });
  const pictures: WordPage["pictures"] = [];
  for (const [key, image] of images) {
    const picture = await readPicture(image, output);
    if (picture) pictures.push([key, picture]);
  }
  return { ...page, pictures };
}
