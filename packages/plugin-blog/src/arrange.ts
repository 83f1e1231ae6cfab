import { posix } from "node:path";
import { type Block, type Node, type NodeOf, n, type Root, textOf, walk } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { hiddenDrafts, type PostNode } from "./blogpost.js";
import { frontMatterPost } from "./front-matter.js";
import { type Blog, byline, excerpts, POST_END, type PostDetails, posts } from "./posts.js";

type Heading = NodeOf<"heading">;

/** The posts of a page. They are collected later, when their headings have ids. */
const arranged = (): Array<{ heading: Heading; details: PostDetails; body: Node[]; isPage: boolean }> => [];

const depthOf = (depth: number): Heading["depth"] => Math.min(6, depth) as Heading["depth"];

/** Turns a post into a heading, a byline and its body, whose headings are moved under the post's. */
function unfold(post: PostNode, depth: number, isPage: boolean, blog: Blog, page: Page): Block[] {
  const { details, title, labels, classes, position, children } = post;
  const inner = children.filter((block) => block.type === "heading");
  const shift = Math.max(0, depth + 1 - Math.min(7, ...inner.map((heading) => heading.depth)));
  for (const heading of inner) heading.depth = depthOf(heading.depth + shift);
  const heading = n.heading({ depth: depthOf(depth), labels, classes, position }, title);
  page.state(arranged).push({ heading, details, body: children, isPage });
  const body = post.isBoxed ? [n.container({ classes: ["post-box"], position }, children)] : children;
  return [
    heading,
    { ...byline(details, blog, page), position },
    ...body,
    ...(isPage ? [] : [n.target({ classes: [POST_END], position })]),
  ];
}

function arrangeDirectives(tree: Root, blog: Blog, page: Page): void {
  const found: PostNode[] = [];
  walk(tree, (node) => {
    if (node.type === "blogPost") found.push(node);
  });
  const isPage = found.length === 1 && !tree.children.some((node) => node.type === "heading");
  let depth = isPage ? 0 : 1;
  walk(found.length > 0 ? tree : [], (parent) => {
    if (!("children" in parent) || !parent.children.some(({ type }) => type === "blogPost")) return;
    parent.children = parent.children.flatMap((node): Node[] => {
      if (node.type === "heading") depth = node.depth;
      return node.type === "blogPost" ? unfold(node, depth + 1, isPage, blog, page) : [node];
    }) as never[];
  });
}

function arrangePage(tree: Root, details: PostDetails, blog: Blog, page: Page): void {
  const { children, position } = tree;
  let heading = children.find((node) => node.type === "heading");
  if (heading?.depth !== 1) {
    heading = n.heading({ depth: 1, position }, posix.basename(page.name));
    children.unshift(heading);
  }
  const start = children.indexOf(heading) + 1;
  page.state(arranged).push({ heading, details, body: children.slice(start), isPage: true });
  children.splice(start, 0, { ...byline(details, blog, page), position });
}

/** Gives the posts of a page their final shape, or leaves out a page that is only a draft. */
export async function arrangePosts(tree: Root, blog: Blog, page: Page): Promise<void> {
  const isDraft = tree.frontMatter?.draft === true && tree.frontMatter.blog !== false && !blog.drafts;
  const holdsOnlyDrafts = page.state(hiddenDrafts).count > 0 && tree.children.length === 0;
  if (isDraft || holdsOnlyDrafts) page.omit();
  const details = isDraft ? undefined : await frontMatterPost(tree, page);
  if (details) arrangePage(tree, details, blog, page);
  arrangeDirectives(tree, blog, page);
  // The blog's lists lead to it, so it needs no toctree.
  if (page.state(arranged).length > 0) tree.frontMatter = { orphan: true, ...tree.frontMatter };
}

const isMoreMarker = (node: Node): boolean =>
  node.type === "html"
    ? /^<!--\s*(more|truncate)\s*-->$/.test(node.value.trim())
    : node.type === "target" && node.classes?.includes("more") === true;

function excerptOf(body: Node[]): { blocks: Block[]; isWhole: boolean } {
  const marked = body.findIndex(isMoreMarker);
  const end =
    marked >= 0
      ? marked
      : body.findIndex(
          (node) => node.type === "paragraph" && node.children.some(({ type }) => type !== "image"),
        ) + 1;
  const blocks = body.slice(0, end).flatMap((node): Node[] => {
    if (node.type === "heading") return [{ ...n.rubric(node.children), position: node.position }];
    return ["footnoteDefinition", "toctree", "contents"].includes(node.type) ? [] : [node];
  });
  return { blocks: blocks as Block[], isWhole: end >= body.length };
}

export function collectPosts(page: Page): void {
  for (const { heading, details, body, isPage } of page.state(arranged)) {
    const id = heading.id ?? "";
    page.collect(posts, { ...details, title: textOf(heading), id, isPage });
    page.collect(excerpts, { id, ...excerptOf(body) });
  }
}
