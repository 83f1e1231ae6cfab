import { type BlobReference, Blobs } from "../cache/blobs.js";
import { shelfFolders } from "../cache/shelf.js";
import { FactBase } from "../facts/fact-base.js";
import { FactTables } from "../facts/fact-tables.js";
import type { Fingerprint } from "../files/fingerprints.js";
import { hashOf } from "../files/hash.js";
import { type Aspect, probe } from "../files/probe.js";
import { isInside } from "../files/recorded-paths.js";
import { SourceFiles } from "../files/source-files.js";
import type { Project } from "../project.js";
import type { Registry } from "../registry.js";
import { MANIFEST } from "../write/manifest.js";
import { Staging } from "../write/staging.js";
import { parseInputKey } from "./inputs.js";
import { hashVariable } from "./variables.js";

export interface BuildMark {
  /** Tells this build's staged files from any other's. */
  id: string;
  /** From before the plugins' `start` hooks. */
  startTime: number;
  isProfiled: boolean;
}

/** All that the steps of one build can read or write, as one thread sees it. */
export class World {
  readonly project: Project;
  readonly registry: Registry;
  readonly build: BuildMark;
  readonly files: SourceFiles;
  readonly staging: Staging;
  readonly blobs: { read: Blobs; write: Blobs };
  /** Empty until the pages are read. */
  facts: FactBase;
  /** What the phases so far have made, by page: generated pages' hashes, doctrees, and builders' results. */
  readonly drafts = new Map<string, string>();
  readonly trees = new Map<string, BlobReference>();
  readonly results = new Map<string, BlobReference>();
  /** The output folders whose work has been put off, in a build that may do so. */
  postponed: string[] | undefined;

  constructor(
    project: Project,
    registry: Registry,
    build: BuildMark,
    known: { sources?: Fingerprint[]; outputs?: Fingerprint[] } = {},
  ) {
    const folders = shelfFolders(project);
    this.project = project;
    this.registry = registry;
    this.build = build;
    this.files = new SourceFiles(project, known.sources);
    this.staging = new Staging(project.output, build.id, known.outputs);
    this.blobs = { read: new Blobs(folders.read), write: new Blobs(folders.write) };
    this.facts = new FactBase(new FactTables([], this.blobs.read), this);
  }

  /** The hash that an input has now, or nothing if that cannot be known. */
  hash(key: string): string | undefined {
    const [kind, name, argument] = parseInputKey(key);
    switch (kind) {
      case "file":
        return this.files.fingerprints.hash(name);
      case "exists":
        return String(this.files.exists(name));
      case "list":
        return hashOf(this.files.list(name).join("\n"));
      case "probe":
      case "written":
        return probe(this.files.absolute(name), argument as Aspect);
      case "route":
        return this.files.shortest(name);
      case "environment":
        return hashVariable(name);
      case "execute":
        return String(this.project.execute);
      case "builder":
        return this.project.builder;
      case "draft":
        return this.drafts.get(name) ?? "";
      case "tree":
        return this.trees.get(name)?.[3] ?? "";
      case "result":
        return this.results.get(name)?.[3] ?? "";
      default:
        return this.facts.hash(key);
    }
  }

  /** Looking at every source and output is a third of a preview's rebuild, and can wait until the page is shown. */
  trustAllBut(touched: readonly string[]): void {
    const paths = touched.map((path) => this.files.pathOf(path));
    if (paths.some((path) => path === "." || !isInside(path))) return;
    this.files.fingerprints.trust(
      (file) => isInside(file) && !paths.some((path) => file === path || file.startsWith(`${path}/`)),
    );
    this.staging.fingerprints.trust((file) => file !== MANIFEST);
  }

  /** Returns a function that tells whether the trust was deserved. */
  distrust(): () => boolean {
    const checks = [this.files.fingerprints.distrust(), this.staging.fingerprints.distrust()];
    return () => checks.every((check) => check());
  }

  flush(): void {
    this.blobs.read.flush();
    this.blobs.write.flush();
  }

  close(): void {
    this.blobs.read.close();
    this.blobs.write.close();
    this.registry.loaded.release();
  }
}
