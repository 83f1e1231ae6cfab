import { readFileSync, statSync } from "node:fs";
import { asShown, type Paths } from "@shedu/running";
import type { Driver } from "../drivers/driver.js";
import { type Display, type Failure, type Figure, failure, type Result } from "../example.js";
import { imageUrl, isPng } from "../image-url.js";
import type { Message, Thrown } from "../protocol.js";

const FIGURES_LIMIT = 32 * 2 ** 20;
const QUOTED_LINES = 10;

/** Gathers what one example prints and says, until it is done or passes a limit. */
export class Capture {
  readonly #timeout: number;
  readonly #outputLimit: number;
  readonly #program: string;
  readonly #parts: Array<Buffer[] | Figure | Display> = [];
  readonly #finished: Promise<void>;
  #finish: (() => void) | undefined;
  #printed = 0;
  #drawn = 0;
  #failure: Failure | undefined;
  #leftover: string | undefined;
  #line: number | undefined;
  #status: number | undefined;
  #ended = true;

  constructor(timeout: number, outputLimit: number, program: string) {
    this.#timeout = timeout;
    this.#outputLimit = outputLimit;
    this.#program = program;
    this.#finished = new Promise((resolve) => {
      this.#finish = resolve;
    });
  }

  print(bytes: Buffer): void {
    if (!this.#finish) return;
    const last = this.#parts.at(-1);
    if (Array.isArray(last)) last.push(bytes);
    else this.#parts.push([bytes]);
    this.#count(bytes.length);
  }

  #display({ format, text }: Display): void {
    this.#parts.push({ format, text });
    this.#count(text.length);
  }

  #count(size: number): void {
    this.#printed += size;
    if (this.#printed > this.#outputLimit)
      this.#overflow(
        `printed more than ${this.#outputLimit} bytes. To allow more, set runcode({ outputLimit })`,
      );
  }

  hear(message: Message): void {
    if (!this.#finish) return;
    if (message.type === "thrown") this.#failure ??= { ...message, rule: "example-failed" };
    else if (message.type === "leftover") this.#leftover = message.what;
    else if (message.type === "line") this.#line = message.line;
    else if (message.type === "figure") this.#draw(message);
    else if (message.type === "display") this.#display(message);
    else if (message.type === "missing") {
      this.#end(failure("missing-interpreter", `Cannot run the example: "${this.#program}" was not found.`));
    } else {
      if (message.type === "exit") this.#status = message.status;
      this.#ended = message.type === "exit";
      this.#end(this.#failure);
    }
  }

  /** For code that could not be compiled, and so never reached the process. */
  refuse(error: Thrown): void {
    this.#ended = false;
    this.#end({ ...error, rule: "example-failed" });
  }

  /** The clock starts here. */
  async finished(): Promise<void> {
    const message = `The example was stopped after ${this.#timeout} s. To allow more, set "timeout".`;
    const timer = setTimeout(() => this.#end(failure("example-timeout", message)), this.#timeout * 1000);
    await this.#finished;
    clearTimeout(timer);
  }

  async result(driver: Driver, paths: Paths): Promise<Result> {
    await this.finished();
    const clean = (text: string): string => asShown(paths.hide(driver.rename(text)));
    const output = this.#parts.flatMap((part): Result["output"] => {
      if (!Array.isArray(part)) return [part];
      const bytes = Buffer.concat(part);
      const url = isPng(bytes) && imageUrl(bytes);
      return url ? [{ url }] : [clean(bytes.toString())].filter(Boolean);
    });
    const fault =
      this.#failure ??
      this.#exitFailure(
        output.findLast((part) => typeof part === "string"),
        driver,
      );
    return {
      output,
      failure: fault && {
        rule: fault.rule,
        summary: clean(fault.summary),
        detail: clean(fault.detail),
        stack: paths.withoutLibraries(driver.rename(fault.stack)),
      },
      leftover: this.#leftover,
      ended: this.#ended,
    };
  }

  /** A program that throws nothing says what went wrong in its last lines. */
  #exitFailure(printed: string | undefined, driver: Driver): Failure | undefined {
    if (!this.#status) return undefined;
    const status = `exit status ${this.#status}`;
    return {
      rule: "example-failed",
      summary: [status, ...(printed?.split("\n").slice(-QUOTED_LINES) ?? [])].join("\n"),
      detail: `[${status}]`,
      stack: driver.stackOfExit?.(printed ?? "", this.#line) ?? "",
    };
  }

  #draw({ path, alt, caption }: Extract<Message, { type: "figure" }>): void {
    const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
    this.#drawn += size;
    if (this.#drawn > FIGURES_LIMIT) {
      this.#overflow(`drew more than ${FIGURES_LIMIT / 2 ** 20} MiB of figures`);
      return;
    }
    const url = size > 0 && imageUrl(readFileSync(path));
    if (url) this.#parts.push({ url, alt: alt ?? undefined, caption: caption ?? undefined });
    else this.#end(failure("bad-figure", "The example's figure is neither SVG nor PNG."));
  }

  /** Where the output was cut depends on timing, so none of it is kept. */
  #overflow(what: string): void {
    this.#parts.length = 0;
    this.#end(failure("output-limit", `The example ${what}.`));
  }

  #end(fault: Failure | undefined): void {
    if (!this.#finish) return;
    this.#failure = fault;
    this.#finish();
    this.#finish = undefined;
  }
}
