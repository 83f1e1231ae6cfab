import { toHtml } from "hast-util-to-html";
import { type Html, nodesOf } from "./markup.js";

const SETTINGS = { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } };

export const serialize = (content: Html): string => toHtml(nodesOf(content), SETTINGS);
