import { join } from "node:path";
import {
  contains,
  type Dependencies,
  Engine,
  type Message,
  type Outcome,
  type Profile,
  type Project,
  type RunOptions,
} from "@shedu/engine/host";
import { keepTranslations } from "./subfolders.js";

export type Projects = [original: Project, ...translations: Project[]];

/** What the builds of all editions rest on. */
export type AllDependencies = Pick<Dependencies, keyof Dependencies>;

type Joined = Omit<Outcome, "dependencies"> & { dependencies(): AllDependencies };

function addTimes(left: Profile["pages"], right: Profile["pages"]): Profile["pages"] {
  const totals = new Map(left);
  for (const [name, time] of right) totals.set(name, (totals.get(name) ?? 0) + time);
  return [...totals];
}

function addProfiles(left: Profile, right: Profile): Profile {
  const slowestFirst = (part: keyof Profile) =>
    addTimes(left[part], right[part]).sort(([, one], [, other]) => other - one);
  return {
    phases: addTimes(left.phases, right.phases),
    plugins: slowestFirst("plugins"),
    pages: slowestFirst("pages"),
  };
}

const addDependencies = (left: AllDependencies, right: AllDependencies): AllDependencies => ({
  files: [...new Set([...left.files, ...right.files])],
  folders: [...new Set([...left.folders, ...right.folders])],
  links: [...new Set([...left.links, ...right.links])],
  isAmbientStale: () => left.isAmbientStale() || right.isAmbientStale(),
  haveChanged: (paths) => left.haveChanged(paths) || right.haveChanged(paths),
});

const keyOf = ({ file, line, column, reason }: Message): string =>
  JSON.stringify([file, line, column, reason]);

/** Says which translation a message is about, unless its file does. */
function withLanguage(message: Message, { source, settings: { language, layers = [] } }: Project): Message {
  const { file = source } = message;
  if (file.endsWith(".po") || layers.slice(1).some((layer) => contains(join(source, layer), file)))
    return message;
  message.reason = message.message = `${message.reason}\nThis is in the translation into "${language}".`;
  return message;
}

/** A fault of a page that several languages share is told once. */
function addTranslation(whole: Joined, part: Outcome, project: Project): Joined {
  const told = new Set(whole.messages.map(keyOf));
  const inSubfolder = (path: string): string => project.settings.subfolder + path;
  const messages = part.messages.filter((message) => !told.has(keyOf(message)));
  return {
    messages: [...whole.messages, ...messages.map((message) => withLanguage(message, project))],
    pages: whole.pages + part.pages,
    redone: [
      ...whole.redone,
      ...part.redone.map((step) => ({ ...step, page: step.page && inSubfolder(step.page) })),
    ],
    written: [...whole.written, ...part.written.map(inSubfolder)],
    removed: [...whole.removed, ...part.removed.map(inSubfolder)],
    postponed: [...whole.postponed, ...part.postponed.map(inSubfolder)],
    ...(whole.profile && part.profile && { profile: addProfiles(whole.profile, part.profile) }),
    dependencies: () => addDependencies(whole.dependencies(), part.dependencies()),
    verify: () => whole.verify() && part.verify(),
  };
}

/** An engine for each edition of a site. They run in turn, and tell of it as of one build. */
export class Engines {
  readonly #output: string;
  readonly #original: Engine;
  readonly #translations: Array<{ project: Project; engine: Engine }>;
  #current: Engine;

  constructor([original, ...translations]: Projects) {
    this.#output = original.output;
    this.#original = this.#current = new Engine(original);
    this.#translations = translations.map((project) => ({ project, engine: new Engine(project) }));
  }

  /** The one that is running, or ran last. */
  get current(): Engine {
    return this.#current;
  }

  /** `optionsFor` is given the number of an edition. */
  async run(optionsFor: (edition: number) => RunOptions): Promise<Joined> {
    await keepTranslations(
      this.#output,
      this.#translations.map(({ project }) => project.settings.language),
    );
    this.#current = this.#original;
    let whole: Joined = await this.#original.run(optionsFor(0));
    for (const [index, { project, engine }] of this.#translations.entries()) {
      this.#current = engine;
      whole = addTranslation(whole, await engine.run(optionsFor(index + 1)), project);
    }
    return whole;
  }

  async save(): Promise<void> {
    await this.#original.save();
    for (const { engine } of this.#translations) await engine.save();
  }
}
