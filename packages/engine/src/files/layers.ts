import type { Settings } from "../api/facts.js";

/** Which of the site's layers a path is in, or -1. */
export const layerOf = ({ layers = [] }: Settings, path: string): number =>
  layers.findLastIndex((folder) => path.startsWith(`${folder}/`));

/** A path without the layer that it is in. */
export function outOfLayers(settings: Settings, path: string): string {
  const folder = settings.layers?.[layerOf(settings, path)];
  return folder === undefined ? path : path.slice(folder.length + 1);
}

/** The files that may stand for a path, from the top layer down. */
export function throughLayers(settings: Settings, path: string): string[] {
  const plain = outOfLayers(settings, path);
  const folders = plain.startsWith("../") ? [] : (settings.layers ?? []).toReversed();
  return [...folders.map((folder) => `${folder}/${plain}`), plain];
}
