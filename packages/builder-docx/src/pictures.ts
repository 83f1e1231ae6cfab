import type { NodeOf } from "@shedu/doctree";
import type { Output } from "@shedu/engine";
import { imageBytes, imageFacts, shortHash } from "@shedu/writing";

interface Size {
  width: number;
  height: number;
}

/** An image that Word can show, and its size in pixels. An SVG comes with a PNG, in base 64, for programs that cannot. */
export type Picture = Size & ({ type: "bmp" | "gif" | "jpg" | "png" } | { type: "svg"; fallback: string });

const BITMAPS = ["bmp", "gif", "jpg", "png"] as const;

export const pictureKey = ({ file, url }: NodeOf<"image">): string => file ?? shortHash(url);

async function describe(bytes: Uint8Array): Promise<Picture> {
  const { kind, width, height } = imageFacts(bytes);
  if (kind === "svg") {
    const { png, ...size } = (await import("./rasterize.js")).rasterize(bytes);
    return { ...size, type: "svg", fallback: Buffer.from(png).toString("base64") };
  }
  const type = BITMAPS.find((name) => name === kind);
  if (!type || !width || !height) throw new Error("Word takes PNG, JPEG, GIF, BMP and SVG");
  return { type, width, height };
}

/** Nothing for an image on the web, which a build does not fetch, or for one that Word cannot show. */
export async function readPicture(image: NodeOf<"image">, output: Output): Promise<Picture | undefined> {
  const bytes = imageBytes(image, output);
  if (!bytes) return undefined;
  return output.cache(["picture", shortHash(bytes)], async () => {
    try {
      return await describe(bytes);
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      output.warn(`This image cannot go in a Word document, so its text is shown: ${cause}.`, {
        rule: "bad-image",
        at: image,
      });
      return undefined;
    }
  });
}

const PIXELS = new Map(
  Object.entries({
    "": 1,
    px: 1,
    pt: 4 / 3,
    pc: 16,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    em: 16,
    rem: 16,
    ex: 8,
    ch: 8,
  }),
);

function pixelsOf(length: string | undefined, whole: number): number | undefined {
  const [, number, unit = ""] = /^([\d.]+)(\D*)$/.exec(length ?? "") ?? [];
  return Number(number) * (unit === "%" ? whole / 100 : (PIXELS.get(unit) ?? 0)) || undefined;
}

/** The size that the author asked for, or else the image's own, shrunk to fit the room. All are in pixels. */
export function shownSize(image: NodeOf<"image">, picture: Picture, room: Size): Size {
  const ratio = picture.width / picture.height;
  const askedHeight = pixelsOf(image.height, room.height);
  const width = pixelsOf(image.width, room.width) ?? (askedHeight ? askedHeight * ratio : picture.width);
  const height = askedHeight ?? width / ratio;
  const scale = Math.min(1, room.width / width, room.height / height);
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}
