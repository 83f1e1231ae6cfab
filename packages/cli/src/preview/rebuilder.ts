import { setTimeout as pause } from "node:timers/promises";
import type { BuildResult, Session } from "../session.js";
import { FileEvents, type Followed } from "./file-events.js";

/** Milliseconds of quiet that end a save, which may be several events. */
const SETTLE = 8;
/** Milliseconds for which the server is left to answer the browser, before a build's work is checked. */
const SERVING = 30;
/** Milliseconds of quiet before postponed work is done and the cache is written, so that they do not delay the browser. */
const IDLE = 1000;

/** Rebuilds a site when what it depends on changes, one build at a time. */
export class Rebuilder {
  readonly #session: Session;
  readonly #onBuild: (result: BuildResult) => void;
  readonly #mayPostpone: boolean;
  readonly #events: FileEvents;
  readonly #touched = new Set<string>();
  /** What the last build that could be done depended on. */
  #followed: Followed = { files: [], folders: [], links: [] };
  #queue: Promise<void> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;
  #closed = false;
  #lastMessages = "";

  /** With `mayPostpone`, whoever reads the output asks `whenReady` first. */
  constructor(session: Session, onBuild: (result: BuildResult) => void, { mayPostpone = false } = {}) {
    this.#mayPostpone = mayPostpone;
    this.#session = session;
    this.#onBuild = onBuild;
    this.#events = new FileEvents(session.target, (path) => this.#touch(path));
  }

  start(): Promise<void> {
    return this.#enqueue(async () => {
      await this.#events.follow(this.#followed);
      await this.#build();
    });
  }

  /** Resolves once no work that was put off stands between a file of the output and the last save. */
  async whenReady(path: string): Promise<void> {
    if (this.#session.postponed.some((folder) => path.startsWith(folder)))
      await this.#enqueue(() => this.#catchUp());
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#timer);
    await this.#enqueue(() => this.#catchUp());
    await this.#enqueue(() => this.#events.close());
    await this.#save();
  }

  #enqueue(work: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => {});
    return done;
  }

  #later(delay: number, work: () => Promise<void>): void {
    clearTimeout(this.#timer);
    if (!this.#closed) this.#timer = setTimeout(() => this.#enqueue(work), delay);
  }

  #touch(path: string): void {
    this.#touched.add(path);
    this.#later(SETTLE, () => this.#consider());
  }

  /** Events that came during a build are weighed after it, against what that build saw. */
  async #consider(): Promise<void> {
    const paths = [...this.#touched];
    this.#touched.clear();
    if (paths.length === 0 || this.#closed) return;
    const dependencies = this.#session.dependencies();
    if (!dependencies || dependencies.haveChanged(paths) || !this.#session.hasCurrentConfig())
      await this.#build(paths);
    else await this.#verify();
  }

  async #build(touched?: string[]): Promise<void> {
    const watchdog = setInterval(() => {
      // A hook that hangs is mended in the config, and the build that waits for it is then of no use.
      if (this.#closed || (this.#touched.size > 0 && !this.#session.hasCurrentConfig()))
        this.#session.giveUp();
    }, IDLE);
    const owed = touched ? [] : this.#session.postponed;
    const mayPostpone = this.#mayPostpone && touched !== undefined;
    const result = await this.#session
      .build({ saveLater: true, touched, mayPostpone })
      .finally(() => clearInterval(watchdog));
    if (this.#isNews(result, owed)) this.#onBuild(result);
    if (touched) await pause(SERVING);
    await this.#verify();
  }

  async #catchUp(): Promise<void> {
    if (this.#session.postponed.length > 0) await this.#build();
  }

  /** A build that has only done what was owed is the end of the one before, and reloads no page. */
  #isNews({ messages, written, removed }: BuildResult, owed: string[]): boolean {
    const told = this.#lastMessages;
    this.#lastMessages = messages.join("\n");
    const isOwed = (path: string): boolean => owed.some((folder) => path.startsWith(folder));
    return owed.length === 0 || told !== this.#lastMessages || ![...written, ...removed].every(isOwed);
  }

  /** What no event told of, such as a deleted output file, shows here. */
  async #verify(): Promise<void> {
    if (this.#touched.size === 0 && !this.#session.verify()) await this.#build();
    else await this.#follow();
  }

  async #follow(): Promise<void> {
    const dependencies = this.#session.dependencies();
    this.#followed = dependencies ?? this.#followed;
    const { files, folders, links } = this.#followed;
    const added = await this.#events.follow({
      files: [...this.#session.configFiles, ...files],
      folders: [...this.#session.configFolders, ...folders],
      links,
    });
    // They may have changed between the build's look at them and the start of the watch.
    for (const path of added) this.#touch(path);
    if (this.#touched.size === 0) this.#later(IDLE, () => this.#catchUp().then(() => this.#save()));
  }

  async #save(): Promise<void> {
    // Without it the next start is slower, and no less right.
    await this.#session.save().catch(() => {});
  }
}
