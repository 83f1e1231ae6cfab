import { BaseSequencer, type TestSpecification } from "vitest/node";

/** These run for a minute or so. Vitest's own order is by the last run's times or, in a fresh clone, by size. */
const LONG =
  /\/test\/(package\.test|showcase\.test|builders\.test|rebuilds\/(equals-clean|faults)|browser\/)/;

/** Starts the long files first, so that no worker is left alone with one at the end. */
export class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) => (LONG.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).toSorted((left, right) => rank(left) - rank(right));
  }
}
