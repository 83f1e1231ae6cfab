import { createRequire } from "node:module";

/** What an image is, by its content: `png`, `jpg`, `svg`… Its size is in pixels. */
export function imageFacts(bytes: Uint8Array): { kind?: string; width?: number; height?: number } {
  if (/^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 100)))) return { kind: "svg" };
  // Every builder loads this package, and few need the library.
  const { imageMeta } = createRequire(import.meta.url)("image-meta") as typeof import("image-meta");
  try {
    const { type, width, height } = imageMeta(bytes);
    return { kind: type, width, height };
  } catch {
    return {};
  }
}
