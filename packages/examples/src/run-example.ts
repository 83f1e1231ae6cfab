import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Snippet } from "@shedu/doctree";
import { InputError, type Page } from "@shedu/engine";
import { Chain, type Outcome } from "./chain.js";
import { listDependencies } from "./dependencies.js";
import type { Example } from "./example.js";
import { type Language, languageNamed } from "./languages.js";
import type { Options } from "./options.js";
import { pageExamples } from "./page-examples.js";
import { settingsOf } from "./settings.js";

const DEFAULT_SYS_VARIABLE = "enable_disabled_documented_pieces_of_code";

const badOption = (message: string): InputError => new InputError(message, { rule: "bad-option" });

function checkSupport({ store, restore, assert }: Options, name: string, { runtime }: Language): void {
  if ((store || restore) && runtime !== "node" && runtime !== "python")
    throw badOption(`"store" and "restore" work in TypeScript, JavaScript and Python, but not in ${name}.`);
  if (assert && runtime === "command") throw badOption(`"assert" does not work in ${name}.`);
}

/** Writes the file of `store_in_file`, unless it is up to date: a watcher would see that as a change. */
function save(path: string, code: string, page: Page): string {
  const file = page.resolvePath(path);
  if (file.startsWith("../") || file === page.file || file === page.place?.file)
    throw badOption(`"store_in_file" must name a file of its own in the source folder, not "${path}".`);
  const absolute = page.absolutePath(file);
  const read = (): string | undefined => {
    try {
      return readFileSync(absolute, "utf8");
    } catch {
      return undefined;
    }
  };
  try {
    mkdirSync(dirname(absolute), { recursive: true });
    if (read() !== `${code}\n`) writeFileSync(absolute, `${code}\n`);
  } catch (error) {
    throw badOption(`Cannot write "${file}": the system says ${(error as NodeJS.ErrnoException).code}.`);
  }
  // So that it is written again if it goes.
  page.exists(file);
  return file;
}

async function describe(body: Snippet, language: string, options: Options, page: Page): Promise<Example> {
  const { store_in_file: savedAs, setsysvar, exception = false } = options;
  return {
    language,
    code: body.text,
    file: savedAs ? save(savedAs, body.text, page) : (body.place.file ?? page.file ?? page.name),
    isSaved: savedAs !== undefined,
    isCell: options.cell ?? false,
    current: options.current ?? false,
    env: options.env ?? [],
    deps: await listDependencies(options.deps ?? [], page),
    conditions: exception ? [] : (options.assert ?? []),
    mutedWarnings: options.warningout ?? [],
    precision: options.precision ?? (body.text.includes("numpy") ? options.numpy_precision : null) ?? null,
    sysVariable: setsysvar === undefined ? null : setsysvar.trim() || DEFAULT_SYS_VARIABLE,
    timeout: options.timeout ?? settingsOf(page).timeout,
    mustThrow: exception,
    store: options.store ?? false,
    restore: options.restore ?? false,
  };
}

/** Runs an example, or takes its result from the cache, and reports what is wrong with it. */
export async function runExample(
  body: Snippet,
  name: string,
  options: Options,
  page: Page,
): Promise<Outcome> {
  const language = languageNamed(name, settingsOf(page));
  checkSupport(options, name, language);
  const example = await describe(body, name, options, page);

  const state = page.state(pageExamples);
  const { chains } = state;
  const chain = example.restore ? chains.get(language.runtime) : new Chain(language);
  if (!chain)
    throw badOption(`There is nothing to restore: no earlier ${name} example on this page has "store".`);
  if (example.store && !example.restore) {
    await chains.get(language.runtime)?.close();
    chains.set(language.runtime, chain);
  }
  if (example.store) state.storedLanguage = name;
  return chain.run({ example, place: body.place }, page);
}
