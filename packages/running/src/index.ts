import forkScript from "../assets/shedu_fork.py";
import inputsScript from "../assets/shedu_inputs.py";

export { FIXED_VARIABLES } from "./environment.js";
export { GuardedProcess } from "./guarded-process.js";
export { Inputs } from "./inputs.js";
export { Paths } from "./paths.js";
export { ANSWERS, type ProcessMessage, REQUESTS } from "./protocol.js";
export { asShown } from "./terminal.js";
export { Workshop } from "./workshop.js";

/** The source of the module `shedu_inputs`, with which a Python script reports what it reads. */
export const PYTHON_INPUTS: string = inputsScript;

/** The source of the module `shedu_fork`, which makes a Python script's process reusable by a `Workshop`. */
export const PYTHON_FORK: string = forkScript;
