import { BaseSIR } from "./base-sir.js";

/**
 * People are susceptible, infected, recovered or deceased.
 *
 * $$
 * S' = -\beta \frac{SI}{N}, \quad I' = \beta \frac{SI}{N} - \mu I - \nu I, \quad R' = \mu I, \quad D' = \nu I
 * $$
 */
export class CovidSIRD extends BaseSIR {
  /** Starts with 10 cases among 10,000 people. */
  constructor() {
    super(
      [
        ["beta", 0.5, "transmission rate"],
        ["mu", 1 / 14, "recovery rate"],
        ["nu", 1 / 21, "death rate"],
      ],
      [
        ["S", 9990, "susceptible"],
        ["I", 10, "infected"],
        ["R", 0, "recovered"],
        ["D", 0, "deceased"],
      ],
      [["N", 10_000, "population"]],
      { S: "-beta*S*I/N", I: "beta*S*I/N - mu*I - nu*I", R: "mu*I", D: "nu*I" },
    );
    this.name = "CovidSIRD";
  }

  /** How many people one case infects at the start: $\beta / (\mu + \nu)$. */
  override R0(): number {
    return this.get("beta") / (this.get("mu") + this.get("nu"));
  }
}
