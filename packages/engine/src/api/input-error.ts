import type { Report } from "./contexts.js";

/**
 * A fault in what an author wrote. Throw it from any hook to stop that hook: the message is reported as it is,
 * and a directive's or role's text stays on the page. Any other exception is blamed on the plugin.
 */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly report: Report & { severity?: "warning" | "error" };

  constructor(message: string, report: InputError["report"] = {}) {
    super(message);
    this.report = report;
  }
}
