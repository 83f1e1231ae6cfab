import { type Block, n } from "@shedu/doctree";
import type { Values } from "../../front-matter.js";
import { tableIn, tablesIn, textIn } from "../common/values.js";
import { htmlParagraph, htmlText } from "./html-text.js";

/** The `hero` of a home page's front matter, which VitePress and Starlight write nearly alike. */
export function heroOf(hero: Values, title: string | undefined, placed: (address: string) => string): Block {
  const image = tableIn(hero.image);
  const [light, dark] = [image.src ?? image.file ?? image.light ?? hero.image, image.dark]
    .map(textIn)
    .map((address) => address && placed(address));
  const links = tablesIn(hero.actions).map(({ text, link }) => [
    n.paragraph(n.link({ url: placed(textIn(link) ?? "") }, textIn(text))),
  ]);
  const [heading = title, subtitle] = [hero.name ?? hero.title, hero.text].flatMap(
    (line) => textIn(line) ?? [],
  );
  return n.directive("hero", {
    argument: htmlText(heading),
    options: { subtitle, image: light, "image-dark": dark, alt: textIn(image.alt) },
    body: [...htmlParagraph(textIn(hero.tagline)), ...(links.length > 0 ? [n.list({}, links)] : [])],
  });
}
