import type { Anchors } from "../common/headings.js";

export const ANCHORS: Anchors = {
  slugOf: (title) =>
    title
      .normalize("NFKD")
      .replace(/[\u0300-\u036f]/g, "")
      .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, "-")
      .replace(/^-|-$/g, "")
      .replace(/^\d/, "_$&")
      .toLowerCase(),
};
