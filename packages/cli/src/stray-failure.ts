/** Takes over the exceptions and rejections that nothing was waiting for, which would otherwise end the process. */
export function onStrayFailure(report: (error: unknown) => void): void {
  process.removeAllListeners("uncaughtException").on("uncaughtException", report);
}
