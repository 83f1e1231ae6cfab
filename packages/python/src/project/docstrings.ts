import { type Event, event, type Page } from "@shedu/engine";

/** A docstring that is about to be shown. `path` is the object's name within its module. */
export interface ShownDocstring {
  kind: string;
  module: string;
  path: string;
  text: string;
}

/** Emitted for each object that is described, with a docstring or not. A listener returns the text to show. */
export const showingDocstring: Event<ShownDocstring, string, Page> = event("shedu/showing-docstring");
