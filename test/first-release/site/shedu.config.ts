// Written for Shedu's first release. It must keep working as it is, so never edit this folder.
import { defineConfig, markup } from "shedu";
import { blocks } from "shedu/blocks";
import { epkg } from "shedu/epkg";
import { todo } from "shedu/todo";
import { pantry } from "./pantry.js";

export default defineConfig({
  title: "Pantry",
  url: "https://example.org/pantry/",
  language: "en",
  root: "index",
  exclude: ["drafts"],
  tags: ["winter"],
  nitpicky: true,
  phrases: { Note: "Mind" },
  allowedFolders: [],
  markdown: { parser: "satteri", remarkPlugins: [] },
  rst: { defaultRole: "code", prolog: ".. |shop| replace:: the corner shop", smartQuotes: false, indent: 3 },
  html: {
    editUrl: "https://example.org/edit",
    footer: "Kept cool.",
    links: [{ title: "Jam", page: "guide/jam" }],
    macros: { "\\R": "\\mathbb{R}" },
    variables: { light: { accent: "teal" } },
    layout: { header: () => markup`<header>Own header</header>` },
    search: true,
  },
  docx: { file: "pantry.docx", contentsDepth: 1 },
  linkcheck: { ignore: [/./], retries: 0 },
  spelling: { words: ["Pantry"], suggestions: 0 },
  text: { width: 60 },
  plugins: [
    pantry({ unit: "jars" }),
    [todo({ include: true }), false],
    blocks(),
    epkg({ links: { jam: "https://example.org/jam" } }),
  ],
});
