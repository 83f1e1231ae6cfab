import { type Alignment, type Block, type NodeOf, n, textOf } from "@shedu/doctree";
import { type Directive, directive, InputError, option, type Resolving } from "@shedu/engine";
import { decodeUrl, isWebAddress, meaningsOf, readAsset, staticSourceOf } from "../references/local-paths.js";

declare module "mdast" {
  interface Image {
    /** A percentage of its size, until that is known. */
    scale?: number;
  }
}

export const align = option.choice(["left", "center", "right"], "Where it sits across the page.");

const imageOptions = {
  alt: option.string("What it shows, for those who cannot see it."),
  width: option.length("Its width."),
  height: option.length("Its height."),
  scale: option.percentage("Its size, as a percentage."),
  align,
  target: option.uri("Makes it a link."),
  loading: option.choice(["embed", "link", "lazy"], "Accepted for docutils' sake: images load lazily."),
};

interface Picture {
  alt?: string;
  width?: string;
  height?: string;
  scale?: number;
  align?: Alignment;
  target?: string;
}

function picture(url: string, { alt, width, height, scale, align, target }: Picture): Block {
  const image = n.image({ url, alt: alt ?? "", width, height, scale, align });
  return n.paragraph(target ? n.link({ url: target }, image) : image);
}

export const image: Directive = directive({
  description: "An image, with more options than Markdown's has.",
  argument: option.uri("Its path or URL.").required(),
  options: imageOptions,
  read: ({ argument, options }) => picture(argument, options),
});

export const figure: Directive = directive({
  description: "A numbered figure. The body's first paragraph is its caption, and the rest its legend.",
  argument: option.uri("The image. Without one, the body's first block is the figure."),
  options: {
    ...imageOptions,
    caption: option.string("The caption, if it is not in the body."),
    figwidth: option.length("The width of the whole figure."),
    figname: option.string("A label for the figure, like `name`."),
    figclass: option.classes("Classes for the figure."),
  },
  body: "markup",
  async read({ argument, options, body }, page) {
    const rest = [...body];
    const own = argument === undefined ? rest.shift() : undefined;
    const lead = options.caption === undefined && rest[0]?.type === "paragraph" ? rest.shift() : undefined;
    const caption =
      lead?.type === "paragraph" ? lead.children : await page.parseInline(options.caption ?? "");
    const content =
      argument === undefined
        ? own
        : picture(argument, { ...options, alt: options.alt ?? textOf(caption), align: undefined });
    if (!content)
      throw new InputError("A figure needs an image as its argument, or a body.", {
        rule: "missing-argument",
      });
    return n.figure(
      {
        kind: "figure",
        caption,
        align: options.align,
        width: options.figwidth,
        classes: options.figclass,
        labels: options.figname ? [options.figname] : undefined,
      },
      content,
      rest,
    );
  },
});

/** Nothing, for a format whose size cannot be read. */
async function sizeOf(bytes: Uint8Array): Promise<NodeOf<"image">["size"]> {
  const { imageMeta } = await import("image-meta");
  try {
    const { width, height, orientation = 1 } = imageMeta(bytes);
    // From 5 up, EXIF turns the picture on its side.
    return width && height
      ? orientation >= 5
        ? { width: height, height: width }
        : { width, height }
      : undefined;
  } catch {
    return undefined;
  }
}

/** `name.*` is the first format that there is, of those that browsers show. */
const spellingsOf = (path: string): string[] =>
  path.endsWith(".*")
    ? ["svg", "png", "gif", "jpg", "jpeg", "webp", "avif"].map((suffix) => path.slice(0, -1) + suffix)
    : [path];

function findImage(meanings: string[], site: Resolving): string | undefined {
  const paths = meanings.flatMap(spellingsOf);
  return (
    paths.find((path) => site.exists(path)) ?? paths.flatMap((path) => staticSourceOf(path, site) ?? [])[0]
  );
}

function readImage(image: NodeOf<"image">, site: Resolving): Uint8Array | undefined {
  const [, encoding, data] = /^data:[^,]*?(;base64)?,(.*)$/s.exec(image.url) ?? [];
  if (data !== undefined) return encoding ? Buffer.from(data, "base64") : Buffer.from(decodeUrl(data));
  if (isWebAddress(image.url)) return undefined;
  const [address = "", fragment] = image.url.split(/(#.*)/s);
  const meanings = meaningsOf(decodeUrl(address.replace(/\?.*/s, "")), image, site);
  // The name of a file may itself hold `#`, `?` or `%`.
  const literal = meaningsOf(image.url, image, site);
  const named = findImage(meanings, site);
  const file = named ?? findImage(literal, site) ?? meanings[0] ?? "";
  const bytes = readAsset(file, "missing-image", site);
  if (bytes) image.file = file;
  if (named && fragment) image.urlSuffix = fragment;
  return bytes;
}

/** Finds a local image's file and size. */
export async function resolveImage(image: NodeOf<"image">, site: Resolving): Promise<void> {
  const bytes = readImage(image, site);
  if (bytes) image.size ??= await sizeOf(bytes);
  const { scale, size } = image;
  if (scale === undefined) return;
  const scaled = (length: string | undefined): string | undefined =>
    length?.replace(/^[\d.]+/, (number) => String((Number(number) * scale) / 100));
  image.width = scaled(image.width ?? (image.height || !size ? undefined : `${size.width}px`));
  image.height = scaled(image.height);
  image.scale = undefined;
}
