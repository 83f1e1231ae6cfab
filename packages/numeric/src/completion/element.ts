import { checkNumber, ensure } from "../basics/checks.js";
import { formatG } from "../basics/format.js";
import type { Keystrokes } from "./keystrokes.js";

/** A completion. Its fields of {@link Keystrokes} are set by {@link CompletionSystem.computeMetrics}. */
export class CompletionElement implements Partial<Keystrokes> {
  readonly value: string;
  /** Lower weights come first in a list. */
  readonly weight: number;
  /** What a list shows for it, if not its value. */
  readonly disp: string | undefined;
  mks0?: number;
  mks0_?: number;
  mks1?: number;
  mks1_?: number;
  mks2?: number;
  mks2_?: number;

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
