// The engine runs every directive and role that it finds. These stand in their places, and are left alone.
import type { BaseNode, Block, Inline, NodeOf } from "@shedu/doctree";
import type {} from "@shedu/standard";

export interface KeptDirective extends BaseNode {
  type: "keptDirective";
  call: Omit<NodeOf<"directive">, "children">;
  /** The reader that found it. */
  syntax: string;
  /** All its markup, where readers can still finish it. The body of an include is what that reads. */
  children: Array<KeptText | Block>;
}

/** The inline markup of a directive's argument, or of one of its options. */
export interface KeptText extends BaseNode {
  type: "keptText";
  option?: string;
  children: Inline[];
}

export interface KeptRole extends BaseNode {
  type: "keptRole";
  call: Omit<NodeOf<"role">, "children">;
  children: Inline[];
  /** In a heading, whose anchor is made from what the role shows, `children` is that, and this is its markup. */
  content?: Inline[];
}

declare module "@shedu/doctree" {
  interface BlockNodes {
    keptDirective: KeptDirective;
    keptText: KeptText;
  }
  interface InlineNodes {
    keptRole: KeptRole;
  }
}
