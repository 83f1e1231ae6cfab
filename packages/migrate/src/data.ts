// The values of a config that is plain data, which may be of any type.

export type Table = Record<string, unknown>;

/** Stands for a value that only running a config would tell. */
export const UNKNOWN: unique symbol = Symbol("unknown");

export const isTable = (value: unknown): value is Table =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const tableIn = (value: unknown): Table => (isTable(value) ? value : {});

export const textIn = (value: unknown): string | undefined =>
  typeof value === "string" && value !== "" ? value : undefined;

/** A value that may be given once or as a list. */
export const listIn = (value: unknown): unknown[] => [value ?? []].flat();

const [MOST_VALUES, MOST_LEVELS] = [200_000, 100];

/** Aliases and variables let a short file hold a value within itself, or within others more often than memory would. */
export function limitSize(data: unknown, name: string): void {
  let count = 0;
  const visit = (value: unknown, depth: number): void => {
    if (depth > MOST_LEVELS)
      throw new Error(`${name} has values nested more than ${MOST_LEVELS} levels deep.`);
    if (++count > MOST_VALUES)
      throw new Error(`${name} has more than ${MOST_VALUES} values, counting each repeat.`);
    if (typeof value === "object") for (const part of Object.values(value ?? {})) visit(part, depth + 1);
  };
  visit(data, 0);
}
