/** The lock file stands for installed packages. */
export const isInstalled = (path: string): boolean => /[\\/]node_modules([\\/]|$)/.test(path);

/** The scripts of the functions that led to a call of `callee`, innermost first. */
export function callersOf(callee: (...parameters: never[]) => unknown): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.stackTraceLimit = 16;
  Error.prepareStackTrace = (_, frames): unknown =>
    frames.flatMap((frame) => frame.getScriptNameOrSourceURL() ?? []);
  try {
    const holder: { stack?: string[] } = {};
    Error.captureStackTrace(holder, callee);
    return holder.stack ?? [];
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
