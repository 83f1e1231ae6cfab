import { checkNumber, ensure } from "../basics/checks.js";
import { formatG } from "../basics/format.js";
import type { Keystrokes } from "./keystrokes.js";

/** A completion. Its fields of {@link Keystrokes} are set by {@link CompletionSystem.computeMetrics}. */
export class CompletionElement implements Partial<Keystrokes> {
  /** The text that picking it puts in the box. */
  readonly value: string;
  /** Lower weights come first in a list. */
  readonly weight: number;
  /** What a list shows for it, if not its value. */
  readonly disp: string | undefined;
  /** See {@link Keystrokes.mks0}. */
  mks0?: number;
  /** See {@link Keystrokes.mks0_}. */
  mks0_?: number;
  /** See {@link Keystrokes.mks1}. */
  mks1?: number;
  /** See {@link Keystrokes.mks1_}. */
  mks1_?: number;
  /** See {@link Keystrokes.mks2}. */
  mks2?: number;
  /** See {@link Keystrokes.mks2_}. */
  mks2_?: number;

  /**
   * @param value - Its text.
   * @param weight - Lower weights come first in a list.
   * @param disp - What a list shows for it, if not its value.
   */
  constructor(value: string, weight = 1, disp?: string) {
    ensure(typeof value === "string", `A completion must be a string, not ${value}`);
    checkNumber(`The weight of "${value}"`, weight);
    this.value = value;
    this.weight = weight;
    this.disp = disp;
  }

  /** As in `MKS=3 *=2`, or `-` before the metrics are computed. */
  strMks0(): string {
    return this.mks0 === undefined ? "-" : `MKS=${this.mks0} *=${this.mks0_}`;
  }

  /** As in `MKS=3 *=2 |'=2 *=1 |"=2.8 *=1`, or `-` before the metrics are computed. */
  strMks(): string {
    return this.mks2 === undefined
      ? "-"
      : `${this.strMks0()} |'=${this.mks1} *=${this.mks1_} |"=${formatG(this.mks2, 10)} *=${this.mks2_}`;
  }
}
