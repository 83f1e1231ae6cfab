import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import type { Page } from "@shedu/engine";
import { ANSWERS, Inputs, Paths, REQUESTS, Workshop } from "@shedu/running";
import { type Driver, loadDriver } from "../drivers/driver.js";
import { type Example, type Result, scriptName } from "../example.js";
import type { Language } from "../languages.js";
import type { Program } from "../program/link.js";
import { Loads } from "../program/loads.js";
import type { Message, Request } from "../protocol.js";
import { settingsOf } from "../settings.js";
import { Capture } from "./capture.js";
import { environmentOf } from "./environment.js";

/** Seconds that work may sit idle after an example's last line, and that a process gets to end by itself. */
const GRACE = 2;

/** One process, in a temporary folder of its own, and the examples that it runs in turn. */
export class Session {
  /** How many examples it has been given. */
  count = 0;
  readonly #language: Language;
  readonly #page: Page;
  /** All that the examples so far have used, since a later one rests on the earlier ones. */
  readonly #inputs: Inputs;
  readonly #loads = new Loads();
  readonly #workshop: Workshop<Message>;
  readonly #environment: NodeJS.ProcessEnv;
  readonly #paths: Paths;
  #driver: Driver | undefined;
  #program = "";
  #capture: Capture | undefined;
  /** Whether the process is waiting for another example. */
  #isWaiting = false;

  constructor(language: Language, first: Example, page: Page) {
    const source = page.absolutePath(".");
    this.#language = language;
    this.#page = page;
    this.#environment = environmentOf(first, page);
    // A launcher such as pyenv's chooses the interpreter by the folder.
    const key = [language, this.#environment, first.current && dirname(first.file)];
    this.#workshop = Workshop.take<Message>(key, page, (event) => this.#hear(event));
    this.#inputs = new Inputs(source, this.#workshop.scratch);
    this.#paths = new Paths(source, this.#workshop.scratch);
    mkdirSync(this.#paths.emptyFolder, { recursive: true });
  }

  async run(example: Example): Promise<Result> {
    const page = this.#page;
    const settings = settingsOf(page);
    const file = page.absolutePath(example.file);
    const request: Request = {
      cwd: example.current ? dirname(file) : this.#paths.emptyFolder,
      env: { ...Object.fromEntries(example.env), __WD__: dirname(file) },
      file,
      mutedWarnings: example.mutedWarnings,
      store: example.store,
      last: !example.store && !example.restore,
      grace: GRACE,
    };
    this.#declareInputs(example);
    const workshop = this.#workshop;
    this.#driver ??= await loadDriver(this.#language, {
      page,
      scratch: workshop.scratch,
      inputs: this.#inputs,
    });
    const driver = this.#driver;
    // First, so that it starts while the code is compiled.
    workshop.start(() => {
      const command = driver.command(example);
      this.#program = command[0] ?? "";
      return { command, cwd: request.cwd, env: { ...this.#environment, PWD: request.cwd, ...request.env } };
    });
    const capture = new Capture(example.timeout, settings.outputLimit, this.#program);
    this.#capture = capture;
    this.#isWaiting = false;

    const prepared = await driver.prepare?.(example, request, this.count);
    this.count++;
    if (prepared && "error" in prepared) capture.refuse(prepared.error);
    else if (prepared) workshop.send(REQUESTS, prepared.request);
    const result = await capture.result(driver, this.#paths);
    const { failure } = result;
    const name = scriptName(this.count - 1);
    if (failure?.rule === "example-failed" && !failure.stack.includes(name)) {
      const line = driver.guessLine?.(example.code, failure);
      if (line) failure.stack += `\n    at ${name}:${line}:1`;
    }
    result.ended ||= request.last;
    this.#isWaiting = !result.ended;
    return result;
  }

  /** Makes what it has used inputs of the page, but for the modules that the fingerprint of `program` stands for. */
  record(page: Page, program: Program | undefined): void {
    this.#loads.addTo(this.#inputs, program);
    this.#inputs.record(page);
  }

  async close(): Promise<void> {
    if (this.#isWaiting) {
      // A process that ends by itself flushes its files.
      this.#capture = new Capture(GRACE, settingsOf(this.#page).outputLimit, "");
      this.#workshop.send(REQUESTS, null);
      await this.#capture.finished();
    }
    await this.#workshop.release();
  }

  /** Notes what is known before an example runs. */
  #declareInputs({ deps, code }: Example): void {
    const { runtime } = this.#language;
    for (const name of deps) {
      if (/^\$\w+$/.test(name)) this.#inputs.declareVariable(name.slice(1));
      else this.#inputs.noteRead(this.#page.absolutePath(name));
    }
    if (runtime === "python") this.#inputs.noteVariable("PYTHONPATH");
    if (runtime === "shell")
      for (const [, name = ""] of code.matchAll(/\$\{?(\w+)/g)) this.#inputs.noteVariable(name);
  }

  #hear(event: Buffer | Message): void {
    if (Buffer.isBuffer(event)) this.#capture?.print(event);
    else if (event.type === "file" || event.type === "variable") this.#inputs.hear(event);
    else if (event.type === "module" || event.type === "import" || event.type === "frame")
      this.#loads.hear(event);
    else if (event.type === "libraries") this.#paths.libraries = event.folders;
    else if (event.type === "compile" || event.type === "alias" || event.type === "resolve")
      void this.#driver?.answer?.(event).then((answer) => this.#workshop.send(ANSWERS, answer));
    else this.#capture?.hear(event);
  }
}
