// A file of each kind that is read besides pages in Markdown, with the page and the config that show it.
import type { Config } from "shedu";
import { autodoc } from "shedu/autodoc";
import { cite } from "shedu/cite";
import { notebook } from "shedu/notebook";

export const notebookWith = (words: string) => ({
  nbformat: 4,
  metadata: { kernelspec: { language: "python" }, nbsphinx: { execute: "never" } },
  cells: [
    {
      cell_type: "markdown",
      source: ["# Café\n", "\n", "![a](attachment:a.png)\n", "\\begin{align}x\\end{align}"],
      attachments: { "a.png": { "image/png": "AA==" } },
    },
    { cell_type: "raw", source: words, metadata: { format: "text/plain", tags: [] } },
    {
      cell_type: "code",
      source: [`print(${words})`],
      metadata: { tags: ["hide-input"] },
      outputs: [
        { output_type: "stream", name: "stderr", text: [`\x1b[1;31m${words}\x1b[0m\n`] },
        { output_type: "error", ename: "Error", evalue: words, traceback: [] },
        { output_type: "execute_result", data: { "text/plain": words } },
        { output_type: "display_data", data: { "image/png": "AA==", "text/plain": words } },
      ],
    },
  ],
});

export const worksWith = (words: string) => [
  {
    id: "a",
    title: words,
    author: [{ family: words, given: "A" }],
    issued: { "date-parts": [[1984]] },
    DOI: words,
  },
  { id: "b", title: "Café", editor: [{ literal: words }], page: "1-2", URL: `https://example.org/${words}` },
];

const bibtexWith = (words: string) => `% Works
@string{where = "Caf{\\'e} " # {Press}}
@article{a,
  author = {van Rossum, G. and {${words}} and others},
  title = {${words} $x$}, journal = where,
  year = 1984, pages = {1--2}, url = {https://example.org/${words}},
}
@book(b, title = "{Déjà} vu", crossref = {a}, doi = {${words}})
`;

const catalogWith = (words: string) => `msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\\n"

#: index.md:1
msgid "Café"
msgstr ""
"Déjà "
${JSON.stringify(words.replace(/[<>&\]]/g, "\\$&"))}

#, fuzzy
msgid "Text"
msgstr "Texte"
`;

const moduleWith = (words: string) => `"""Café."""
from dataclasses import dataclass
from typing import Generic, TypeVar, overload
__all__ = ["Pot", "brew", "NAME"] + ["Lid"]
T = TypeVar("T")
#: Its \`\`${words}\`\`.
NAME: str = '${words}'

@dataclass
class Pot(Generic[T]):
    """Déjà vu.

    Attributes:
        size (int): ${words}
    """
    size: "int | None" = 1

    @property
    def full(self) -> bool: ...

class Lid(Pot[int]):
    def __init__(self, a, /, *b, c=f"{NAME}"):
        self.a = a  #: Kept.

async def brew(kind: list[Pot] = '${words}', **more) -> Lid:
    '''Brews.

    Parameters
    ----------
    kind : str, optional
        ${words}
    '''
`;

export interface Sample {
  /** The file that is read, and its text with some words in it. */
  file: string;
  textWith(words: string): string;
  /** The text of the page that shows that file. */
  pageFor?(file: string): string;
  config: Config;
}

const works = (file: string) => `::bibliography[${file}]{all}\n`;

export const SAMPLES = {
  "a notebook": {
    file: "index.ipynb",
    textWith: (words) => JSON.stringify(notebookWith(words), null, 1),
    config: { plugins: [notebook({ execute: "never" })] },
  },
  BibTeX: { file: "index.bib", textWith: bibtexWith, pageFor: works, config: { plugins: [cite()] } },
  "CSL JSON": {
    file: "index.json",
    textWith: (words) => JSON.stringify(worksWith(words), null, 1),
    pageFor: works,
    config: { plugins: [cite()] },
  },
  "a catalog": {
    file: "locales/fr/LC_MESSAGES/index.po",
    textWith: catalogWith,
    pageFor: () => "# Café\n\nText\n",
    config: { language: "fr", gettext: { folders: ["locales"] } },
  },
  Python: {
    file: "index.py",
    textWith: moduleWith,
    pageFor: (file) => `::automodule[${file.replace(".py", "")}]{members undoc-members show-inheritance}\n`,
    config: { plugins: [autodoc({ paths: ["."] })] },
  },
} satisfies Record<string, Sample>;

/** The files of a page that shows a text as a sample's file. */
export function filesOf(
  { file, pageFor }: Pick<Sample, "file" | "pageFor">,
  text: string,
  name = "index",
): Record<string, string> {
  const own = file.replace("index", name);
  return { [own]: text, ...(pageFor && { [`${name}.md`]: pageFor(own) }) };
}
