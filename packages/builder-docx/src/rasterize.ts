import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";

const shipped = (name: string): Buffer => readFileSync(createRequire(import.meta.url).resolve(name));

await initWasm(shipped("@resvg/resvg-wasm/index_bg.wasm"));

/** The machine's own fonts would make the picture differ between machines. This one is as wide as Helvetica. */
const FONTS = ["400Regular", "400Regular_Italic", "700Bold"].map((face) =>
  shipped(`#shipped/@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`),
);

/** Twice the size is sharp in print. */
const ZOOM = 2;
const LONGEST_SIDE = 2400;

/** Draws an SVG image. The size that it returns is the SVG's. */
export function rasterize(svg: Uint8Array): { png: Uint8Array; width: number; height: number } {
  const measured = new Resvg(svg);
  const { width, height } = measured;
  measured.free();
  const zoom = Math.min(ZOOM, LONGEST_SIDE / Math.max(width, height));
  const renderer = new Resvg(svg, { font: { fontBuffers: FONTS }, fitTo: { mode: "zoom", value: zoom } });
  const image = renderer.render();
  const png = image.asPng();
  image.free();
  renderer.free();
  return { png, width, height };
}
