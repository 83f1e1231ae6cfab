import type { Block, Inline } from "@shedu/doctree";
import type { Values } from "../../front-matter.js";
import type { Reading } from "../../reading.js";
import type { Element } from "../common/elements.js";

/** A component where it is used. */
export interface Use<Child> {
  /** Those that the component does not read get a warning. */
  properties: Values;
  /** Parses what it holds. */
  children(): Child[];
  /** What it holds, as typed. */
  text: string;
  reading: Reading;
  offset: number;
}

/** What the tools that are built on Vue, React or Astro differ in. */
export interface Framework {
  blocks: Record<string, (use: Use<Block>) => Block[]>;
  inlines: Record<string, (use: Use<Inline>) => Inline>;
  /** Whether an element of HTML has more in it than a browser would understand. */
  isTemplate(element: Element, reading: Reading): boolean;
  /** What an address or a module's name stands for, as a path that Shedu can follow. */
  place(address: string, reading: Reading): string;
}

/** A component that only shows what it holds. */
export const holder = ({ children }: Use<Block>): Block[] => children();
