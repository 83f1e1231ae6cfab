/** Milliseconds since the process began. `performance.now` says the same, but loads a dozen of Node's modules. */
export const now = (): number => process.uptime() * 1000;
