/**
 * @module
 * Compartment models of an epidemic, written as equations that can be run, drawn, typeset and fitted.
 */
export { BaseSIR, type SirDeclaration, type SirFitOptions } from "./base-sir.js";
export { CovidSIRD } from "./covid-sird.js";
export type { SirEdge } from "./views.js";
