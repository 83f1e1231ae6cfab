const DECLARATION = /(--[\w-]+):\s*([^;"]+);?/g;
/** Its fallback may hold one more pair of brackets. */
const VARIABLE = /var\((--[\w-]+)(?:,\s*((?:[^()]|\([^()]*\))*))?\)/g;
const MIXTURE = /color-mix\(in srgb,\s*#([\da-f]{6})\s+(\d+)%,\s*#([\da-f]{6})(?:\s+\d+%)?\)/gi;

function mix(first: string, share: number, second: string): string {
  const other = Buffer.from(second, "hex");
  const channels = Buffer.from(first, "hex").map((value, index) =>
    Math.round(value * share + (other[index] ?? 0) * (1 - share)),
  );
  return `#${Buffer.from(channels).toString("hex")}`;
}

/** Works out the CSS variables and mixed colours of a drawing, which only browsers understand. */
export function withPlainColors(svg: string): string {
  const styling = /<style>.*?<\/style>|<[^<>]+>/gs;
  const sheets = svg.match(/^<svg[^>]*>|<style>.*?<\/style>/gs)?.join("\n") ?? "";
  const values = new Map([...sheets.matchAll(DECLARATION)].map(([, name, value]) => [name, value]));
  const settle = (text: string): string => {
    const next = text
      .replace(VARIABLE, (_, name: string, fallback = "currentColor") => values.get(name) ?? fallback)
      .replace(MIXTURE, (_, first, percent, second) => mix(first, Number(percent) / 100, second));
    return next === text ? text : settle(next);
  };
  return svg.replace(styling, (part) =>
    settle(part.startsWith("<style>") ? part.replace(DECLARATION, "") : part),
  );
}
