import type { NodeOf } from "@shedu/doctree";
import { type Hook, hook, type Parsing } from "@shedu/engine";

declare module "@shedu/doctree" {
  interface Target {
    /** The text of the comment that stood here. */
    comment?: string;
  }
}

/** Connected by a plugin that wants the comments which readers otherwise drop. */
export const keepComments: Hook<true> = hook("shedu/keep-comments");

/** What a comment leaves in the tree: usually nothing. A target is the node that other markup looks past. */
export const commentNodes = (comment: string, context: Parsing): Array<NodeOf<"target">> =>
  comment.trim() && context.connected(keepComments).length > 0 ? [{ type: "target", comment }] : [];
