import { at, range, type Vector } from "../basics/arrays.js";
import { checkChoice, checkNumber, checkVector, ensure } from "../basics/checks.js";
import { type BootstrapOptions, type BootstrapResult, intervalOf } from "./bootstrap.js";
import { areaUnder, type Cut, cutsOf, hasBothClasses, type Row, totalsOf, trueRateAt } from "./thresholds.js";

/**
 * What a curve plots.
 *
 * | Kind | Across | Up |
 * | --- | --- | --- |
 * | `SKROC`, with every threshold, and `ROC` | False positive rate | True positive rate |
 * | `PROBSCORE` | False negative rate | False positive rate |
 * | `RECPREC` | Share of rows accepted | Precision |
 * | `ERRREC` | 1 − precision | Share of rows accepted |
 */
export type CurveKind = "SKROC" | "ROC" | "PROBSCORE" | "RECPREC" | "ERRREC";

/** A point of a curve, and the threshold that gives it. */
export type CurvePoint = [x: number, y: number, threshold: number];

function pointOf(kind: CurveKind, { threshold, positives, negatives }: Cut, totals: Cut): CurvePoint {
  const [trueRate, falseRate] = [positives / totals.positives, negatives / totals.negatives];
  const [accepted, precision] = [
    (positives + negatives) / (totals.positives + totals.negatives),
    positives / (positives + negatives),
  ];
  if (kind === "PROBSCORE") return [1 - trueRate, falseRate, threshold];
  if (kind === "RECPREC") return [accepted, precision, threshold];
  return kind === "ERRREC" ? [1 - precision, accepted, threshold] : [falseRate, trueRate, threshold];
}

/** Scores and their true classes. A row is accepted at a threshold when its score is at least that. */
export class ROC {
  readonly #rows: Row[];
  readonly #cuts: Cut[];

  /**
   * @param labels - 0 and 1, or booleans.
   * @param scores - Higher for rows that are more likely to be of class 1.
   * @param weights - All 1 by default. Rows of weight 0 are left out.
   * @throws {RangeError} Unless both classes are there.
   */
  constructor(labels: ReadonlyArray<number | boolean>, scores: Vector, weights?: Vector) {
    checkVector("scores", scores);
    checkVector("labels", Array.from(labels, Number), scores.length);
    if (weights) checkVector("weights", weights, scores.length);
    const rows = scores.map((score, index) => {
      const [label, weight] = [Number(labels[index]), weights?.[index] ?? 1];
      ensure(label === 0 || label === 1, `labels[${index}] must be 0 or 1, not ${label}`);
      ensure(weight >= 0, `weights[${index}] must not be negative, but is ${weight}`);
      return { score, isPositive: label === 1, weight };
    });
    this.#rows = rows.filter(({ weight }) => weight > 0);
    ensure(hasBothClasses(this.#rows), "There must be rows of both classes, with a weight above 0");
    this.#cuts = cutsOf(this.#rows);
  }

  /** Makes one from rows of a score, a label and perhaps a weight. */
  static fromRows(
    rows: ReadonlyArray<readonly [score: number, label: number | boolean, weight?: number]>,
  ): ROC {
    return new ROC(
      rows.map((row) => row[1]),
      rows.map((row) => row[0]),
      rows.map((row) => row[2] ?? 1),
    );
  }

  /** The weights of the true and false positives and negatives at a threshold. */
  confusion(threshold: number): { tp: number; fp: number; fn: number; tn: number } {
    ensure(
      typeof threshold === "number" && !Number.isNaN(threshold),
      `threshold must be a number, not ${threshold}`,
    );
    const { positives: tp, negatives: fp } =
      this.#cuts.findLast((cut) => cut.threshold >= threshold) ?? at(this.#cuts, 0);
    return { tp, fp, fn: totalsOf(this.#cuts).positives - tp, tn: totalsOf(this.#cuts).negatives - fp };
  }

  /** The share of class 1: the precision of accepting every row. */
  precision(): number {
    const { positives, negatives } = totalsOf(this.#cuts);
    return positives / (positives + negatives);
  }

  /** The area under the curve: the chance that a row of class 1 outscores one of class 0, with half for a tie. */
  auc(): number {
    return areaUnder(this.#cuts);
  }

  /**
   * The points of a curve.
   * @param kind - What it plots.
   * @param nb - It has one more point than this, at even shares of the weight. `SKROC` has every point.
   */
  curve(kind: CurveKind = "ROC", nb = 100): CurvePoint[] {
    checkChoice("kind", kind, ["SKROC", "ROC", "PROBSCORE", "RECPREC", "ERRREC"]);
    checkNumber("nb", nb, { integer: true });
    const cuts = this.#cuts;
    const totals = totalsOf(cuts);
    if (kind === "SKROC") return cuts.map((cut) => pointOf(kind, cut, totals));
    const count = nb <= 0 || nb > this.#rows.length ? this.#rows.length : nb;
    const weightOf = ({ positives, negatives }: Cut): number => positives + negatives;
    let index = 1;
    const sampled = range(count).map((step) => {
      while (index < cuts.length - 1 && weightOf(at(cuts, index)) <= (step * weightOf(totals)) / count)
        index++;
      return at(cuts, index);
    });
    return [...sampled, totals].map((cut) => pointOf(kind, cut, totals));
  }

  /** The true positive rate at a false positive rate, interpolated along the curve. */
  intersect(falseRate: number): number {
    checkNumber("falseRate", falseRate, { least: 0, most: 1 });
    return trueRateAt(this.#cuts, falseRate);
  }

  /** {@link ROC.auc}, with its confidence interval by the bootstrap. */
  aucInterval(options: BootstrapOptions = {}): BootstrapResult {
    return intervalOf(this.#rows, areaUnder, options);
  }

  /** {@link ROC.intersect}, with its confidence interval by the bootstrap. */
  intersectInterval(falseRate: number, options: BootstrapOptions = {}): BootstrapResult {
    checkNumber("falseRate", falseRate, { least: 0, most: 1 });
    return intervalOf(this.#rows, (cuts) => trueRateAt(cuts, falseRate), options);
  }
}
