import { makeId } from "@shedu/reading";

/** Words joined by single hyphens, periods, underscores, colons or plus signs. */
export const SIMPLE_NAME = String.raw`[\p{L}\p{N}]{1,200}(?:[-._+:][\p{L}\p{N}]{1,200}){0,50}`;

export const singleSpaced = (text: string): string => text.trim().replace(/\s+/g, " ");

/** Reference names match in any case and across line breaks. */
export const normalName = (text: string): string => singleSpaced(text).toLowerCase();

export const classNames = (text: string): string[] => text.split(/\s+/).map(makeId).filter(Boolean);
