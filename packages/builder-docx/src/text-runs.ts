import { printable } from "@shedu/writing";
import { type IRunOptions, Tab, TextRun } from "docx";

const RIGHT_TO_LEFT = String.raw`[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]`;
const LEFT_TO_RIGHT = String.raw`(?:(?!${RIGHT_TO_LEFT})[\p{L}\p{N}])`;
/** Letters of one direction, with the spaces and signs between them. */
const stretchOf = (letter: string, other: string): RegExp =>
  new RegExp(`(${letter}(?:(?:(?!${other}).)*${letter})?)`, "u");
const STRETCHES = {
  rightToLeft: stretchOf(RIGHT_TO_LEFT, LEFT_TO_RIGHT),
  leftToRight: stretchOf(LEFT_TO_RIGHT, RIGHT_TO_LEFT),
};

/** One line of text, with its tabs. Word does not work out the direction of a run, so each change starts another. */
export const textRuns = (text: string, look: IRunOptions = {}): TextRun[] =>
  printable(text)
    .split(look.rightToLeft ? STRETCHES.leftToRight : STRETCHES.rightToLeft)
    .flatMap((stretch, index) => {
      const turned = index % 2 === 0 ? look : { ...look, rightToLeft: !look.rightToLeft || undefined };
      return stretch
        .split(/(\t)/)
        .filter(Boolean)
        .map(
          (part) =>
            new TextRun({ ...turned, ...(part === "\t" ? { children: [new Tab()] } : { text: part }) }),
        );
    });
