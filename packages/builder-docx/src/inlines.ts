import { type Node, type NodeOf, n } from "@shedu/doctree";
import {
  copyDownload,
  handle,
  type InlineHandlers,
  imageBytes,
  isAbsoluteUrl,
  printable,
  relativeUrl,
  withSuffix,
} from "@shedu/writing";
import { ImageRun, type IRunOptions, type ParagraphChild, TextRun } from "docx";
import { bookmarkName, internalLink } from "./book.js";
import { footnoteReference } from "./footnotes.js";
import { pictureKey, shownSize } from "./pictures.js";
import { rawXml } from "./raw.js";
import { bookmarksOf, type State } from "./state.js";
import { COLORS } from "./styles.js";
import { textRuns } from "./text-runs.js";

interface Within extends State {
  readonly look: IRunOptions;
  readonly inLink: boolean;
}

type Parent = { children: Node[] };

const TWIPS_PER_PIXEL = 15;

const SPAN_LOOKS: Record<NonNullable<NodeOf<"span">["kind"]>, IRunOptions> = {
  abbreviation: {},
  keyboard: { style: "VerbatimChar", shading: { type: "clear", fill: COLORS.shade } },
  subscript: { subScript: true, superScript: undefined },
  superscript: { superScript: true, subScript: undefined },
};

const words = (text: string, look: IRunOptions): TextRun[] => textRuns(text.replace(/[ \t\n]+/g, " "), look);

const content = ({ children }: Parent, within: Within): ParagraphChild[] =>
  children.flatMap((node) => [...bookmarksOf(node, within), ...handle(handlers, node, within)]);

const styled = (look: IRunOptions, node: Parent, within: Within): ParagraphChild[] =>
  content(node, { ...within, look: { ...within.look, ...look } });

/** A run has one style, so code in a link takes the link's colour by hand. */
const code = (text: string, { look, inLink }: Within): TextRun[] =>
  words(text, {
    ...look,
    style: "VerbatimChar",
    rightToLeft: undefined,
    color: inLink ? COLORS.accent : undefined,
  });

function linked(
  node: Parent,
  within: Within,
  wrap: (children: ParagraphChild[]) => ParagraphChild,
): ParagraphChild[] {
  return within.inLink
    ? content(node, within)
    : [wrap(styled({ style: "Hyperlink" }, node, { ...within, inLink: true }))];
}

/** Word refuses a file with a malformed address, so only a sound one makes a link. */
function external(url: string, node: Parent, within: Within): ParagraphChild[] {
  const { book, chapter, part } = within;
  const base = book.output.settings.url && book.output.settings.url + relativeUrl("index", chapter.name);
  const full = url.startsWith("//") ? `https:${url}` : url;
  if (!url || !URL.canParse(full, base || "https://example.org/")) return content(node, within);
  const address = base || isAbsoluteUrl(full) ? new URL(full, base || undefined).href : full;
  const safe = printable(address).replace(/[\s"<>\\^`{|}]|%(?![\da-f]{2})/gi, encodeURIComponent);
  return linked(node, within, (children) => book.externalLink(safe, part, children));
}

function image(node: NodeOf<"image">, within: Within): ParagraphChild[] {
  const { book, chapter, width, indent } = within;
  const picture = chapter.pictures.get(pictureKey(node));
  const data = picture && imageBytes(node, book.output);
  if (!picture || !data) {
    const standIn = {
      children: [n.text(`[${node.alt || (node.url.startsWith("data:") ? "…" : node.url)}]`)],
    };
    return /^(https?:)?\/\//i.test(node.url) ? external(node.url, standIn, within) : content(standIn, within);
  }
  const id = String(book.nextId());
  const shared = {
    data,
    transformation: shownSize(node, picture, {
      width: (width - indent) / TWIPS_PER_PIXEL,
      height: book.textArea.height / TWIPS_PER_PIXEL,
    }),
    altText: {
      id,
      name: `Picture ${id}`,
      description: printable(node.alt ?? ""),
      title: printable(node.title ?? ""),
    },
  };
  if (picture.type !== "svg") return [new ImageRun({ ...shared, type: picture.type })];
  return [
    new ImageRun({
      ...shared,
      type: "svg",
      fallback: { type: "png", data: Buffer.from(picture.fallback, "base64") },
    }),
  ];
}

const handlers: InlineHandlers<Within, ParagraphChild[]> = {
  break: () => [new TextRun({ break: 1 })],
  delete: (node, within) => styled({ strike: true }, node, within),
  download(node, within) {
    const { book, part } = within;
    const url = withSuffix(relativeUrl(book.file, copyDownload(node, book.output)), node);
    return linked(node, within, (children) => book.externalLink(url, part, children));
  },
  emphasis: (node, within) => styled({ italics: true }, node, within),
  footnoteReference: (node, within) => footnoteReference(node, within, within.inLink),
  image,
  inlineCode: ({ value }, within) => code(value, within),
  inlineMath(node, within) {
    const omml = within.chapter.equations.get(node);
    return omml ? [within.book.verbatim(omml)] : code(node.value, within);
  },
  link: (node, within) => external(node.url, node, within),
  raw: rawXml,
  span: (node, within) => styled(node.kind ? SPAN_LOOKS[node.kind] : {}, node, within),
  strong: (node, within) => styled({ bold: true }, node, within),
  target: () => [],
  text: ({ value }, { look }) => words(value, look),
  xref(node, within) {
    const name = [bookmarkName(node.page, node.anchor), bookmarkName(node.page)].find((one) =>
      within.book.bookmarks.has(one),
    );
    return name ? linked(node, within, (children) => internalLink(name, children)) : content(node, within);
  },
};

export const inlines = (children: Node[], state: State): ParagraphChild[] =>
  content(
    { children },
    { ...state, look: { rightToLeft: state.chapter.isRightToLeft || undefined }, inLink: false },
  );
