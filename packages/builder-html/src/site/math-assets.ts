import type { Context, Output } from "@shedu/engine";
import { hashedName } from "@shedu/writing";

const FOLDER = "_shedu/katex";

const katexFile = (path: string): URL =>
  new URL(path, import.meta.resolve("#shipped/katex/dist/katex.min.css"));

/** KaTeX's style sheet. Every browser that the theme supports reads woff2, so the other formats are left out. */
export function mathStyles(context: Context): { path: string; text: string } {
  const text = context
    .readText(katexFile("katex.min.css"))
    .replace(/,url\([^)]+\) format\("(?:woff|truetype)"\)/g, "");
  return { path: `${FOLDER}/${hashedName("katex.css", text)}`, text };
}

export function writeMathAssets(output: Output): void {
  const { path, text } = mathStyles(output);
  output.write(path, text);
  for (const font of text.match(/fonts\/[\w-]+\.woff2/g) ?? [])
    output.copy(katexFile(font), `${FOLDER}/${font}`);
}
