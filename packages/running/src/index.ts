import inputsScript from "../assets/shedu_inputs.py";

export { FIXED_VARIABLES } from "./environment.js";
export { GuardedProcess } from "./guarded-process.js";
export { Inputs } from "./inputs.js";
export { Paths } from "./paths.js";
export { ANSWERS, type ProcessMessage, REQUESTS } from "./protocol.js";
export { asShown } from "./terminal.js";

/** The source of the module `shedu_inputs`, with which a Python script reports what it reads. */
export const PYTHON_INPUTS: string = inputsScript;
