// The styles of cards, grids and their kin. The rules that only count through a scale are made here.
import type { Node } from "@shedu/doctree";
import type { Context } from "@shedu/engine";
import { hashedName } from "@shedu/writing";
import sheet from "../../assets/design/design.css?bundle";

export const usesDesign = (node: Node): boolean =>
  node.classes?.some((name) => name.startsWith("sd-")) ||
  (node.type === "raw" && /\bclass=["']?[^>]{0,200}\bsd-/.test(node.value));

const COLORS = "primary secondary success info warning danger light muted dark white black".split(" ");
const SPACES = ["0px", ".25rem", ".5rem", "1rem", "1.5rem", "3rem"];
const COUNTS = Array.from({ length: 12 }, (_, index) => index + 1);
const SIDES = { "": "", t: "-top", b: "-bottom", l: "-left", r: "-right", x: "-inline", y: "-block" };
const SCREENS = { "": 0, "-xs": 0, "-sm": 576, "-md": 768, "-lg": 992, "-xl": 1200 };
const DISPLAYS = ["none", "inline", "inline-block", "block", "grid", "flex", "inline-flex"];

const rule = (name: string, declarations: string): string => `.sd-${name}{${declarations}}`;

/** The blocks read `--tone`, and `--on-tone` for what is written on it. */
const colors = (): string[] =>
  COLORS.flatMap((name) => {
    const tone = `var(--sd-color-${name})`;
    const onTone = `var(--sd-color-${name}-text,var(--background))`;
    const ink = `var(--sd-ink-${name},${tone})`;
    return [
      rule(`bg-${name}`, `background-color:${tone}!important`),
      rule(`bg-text-${name}`, `color:${onTone}!important`),
      rule(`text-${name}`, `color:${ink}!important`),
      rule(`outline-${name}`, `border:1px solid ${tone}!important`),
      rule(`btn-${name},.sd-btn-outline-${name}`, `--tone:${tone};--on-tone:${onTone};--ink:${ink}`),
    ];
  });

const spacing = (): string[] =>
  Object.entries(SIDES).flatMap(([letter, side]) => [
    rule(`m${letter}-auto`, `margin${side}:auto!important`),
    ...SPACES.flatMap((space, step) => [
      rule(`m${letter}-${step}`, `margin${side}:${space}!important`),
      rule(`p${letter}-${step}`, `padding${side}:${space}!important`),
      ...(/[xy]/.test(letter)
        ? []
        : [rule(`border${side}-${step}`, `border${side}:${step}px solid var(--border)!important`)]),
    ]),
  ]);

const sizes = (): string[] => [
  ...["25", "50", "75", "100", "auto"].flatMap((size) => [
    rule(`w-${size}`, `width:${size.replace(/\d$/, "$&%")}!important`),
    rule(`h-${size}`, `height:${size.replace(/\d$/, "$&%")}!important`),
  ]),
  ...COUNTS.map((count) => rule(`card-cols-${count}`, `--count:${count}`)),
];

/** A row gives its items a share of its width, unless one asks for its own. */
const layouts = (): string[] =>
  Object.entries(SCREENS).map(([screen, width]) => {
    const rules = [
      ...COUNTS.flatMap((count) => [
        rule(`row-cols${screen}-${count}>*`, `--row-share:calc(1/${count})`),
        rule(`col${screen}-${count}`, `--own-share:calc(${count}/12)`),
      ]),
      rule(`row-cols${screen}-auto>*`, "--row-share:auto"),
      rule(`col${screen}-auto`, "--own-share:auto"),
      ...SPACES.flatMap((space, step) => [
        rule(`g${screen}-${step}`, `--gap:${space};row-gap:${space}`),
        rule(`gx${screen}-${step}`, `--gap:${space}`),
        rule(`gy${screen}-${step}`, `row-gap:${space}`),
      ]),
      ...DISPLAYS.map((display) => rule(`d${screen}-${display}`, `display:${display}!important`)),
    ];
    return width > 0 ? `@media (min-width:${width}px){${rules.join("")}}` : rules.join("");
  });

function makeStyles(): { path: string; text: string } {
  const text = [sheet, ...colors(), ...spacing(), ...sizes(), ...layouts()].join("");
  return { path: `_shedu/${hashedName("design.css", text)}`, text };
}

export const designStyles = (context: Context): { path: string; text: string } =>
  context.load([], makeStyles);
