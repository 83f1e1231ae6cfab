export { FIXED_VARIABLES } from "./environment.js";
export { GuardedProcess } from "./guarded-process.js";
export { Inputs } from "./inputs.js";
export { Paths } from "./paths.js";
export { ANSWERS, type ProcessMessage, REQUESTS } from "./protocol.js";
export { PYTHON_FORK, writePythonModules } from "./python-modules.js";
export { asShown } from "./terminal.js";
export { Workshop } from "./workshop.js";
