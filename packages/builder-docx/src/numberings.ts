import { STEP } from "./styles.js";

export const LIST_LEVELS = 9;
/** The width of a list's marker. */
export const HANGING = 360;

const BULLETS = "•◦▪";

export interface Numbering {
  format: "bullet" | "decimal" | "lowerLetter" | "lowerRoman" | "upperLetter" | "upperRoman";
  start: number;
  /** The first level is one step in from here. */
  margin: number;
}

function levelXml({ format, start, margin }: Numbering, level: number): string {
  const text = format === "bullet" ? BULLETS[level % BULLETS.length] : `%${level + 1}.`;
  return (
    `<w:lvl w:ilvl="${level}"><w:start w:val="${start}"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/>` +
    `<w:lvlJc w:val="left"/><w:pPr><w:ind w:left="${margin + STEP * (level + 1)}" w:hanging="${HANGING}"/></w:pPr></w:lvl>`
  );
}

/** The numberings of a document's lists. The library would search the whole document once for each. */
export class Numberings {
  readonly #all: Numbering[] = [];
  readonly #bullets = new Map<number, number>();

  /** Returns the reference for a list's paragraphs. Word counts on through lists that share one, so only bullets do. */
  add(numbering: Numbering): string {
    if (numbering.format !== "bullet") return String(this.#all.push(numbering));
    const id = this.#bullets.get(numbering.margin) ?? this.#all.push(numbering);
    this.#bullets.set(numbering.margin, id);
    return String(id);
  }

  /** Turns the library's placeholders for those references into ids. */
  resolve(xml: string): string {
    return xml.replace(/<w:numId w:val="\{(\d+)-0\}"/g, '<w:numId w:val="$1"');
  }

  toXml(): string {
    const definitions = this.#all.map((numbering, index) => {
      const levels = Array.from({ length: LIST_LEVELS }, (_, level) => levelXml(numbering, level));
      return `<w:abstractNum w:abstractNumId="${index}"><w:multiLevelType w:val="multilevel"/>${levels.join("")}</w:abstractNum>`;
    });
    const uses = this.#all.map(
      (_, index) => `<w:num w:numId="${index + 1}"><w:abstractNumId w:val="${index}"/></w:num>`,
    );
    return `<w:numbering xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">${definitions.join("")}${uses.join("")}</w:numbering>`;
  }
}
