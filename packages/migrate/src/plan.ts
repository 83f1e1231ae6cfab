/** An expression that goes into the config as code, so that each build works it out. */
export class Code {
  readonly text: string;
  /** The imports and declarations that it rests on, each a line, in order. */
  readonly needs: readonly string[];

  constructor(text: string, needs: readonly string[] = []) {
    this.text = text;
    this.needs = [...new Set(needs)];
  }
}

/** An empty list that says something, and so is written. */
export const NONE: readonly unknown[] = Object.freeze([]);

/** Something that was not carried over. `file` is absolute. */
export interface Note {
  file: string;
  line: number;
  text: string;
}

/** What becomes of a project's settings. Values are JSON, `RegExp` or `Code`; undefined and empty ones are left out. */
export interface Plan {
  config: Record<string, unknown>;
  /** The options of bundled plugins, by the name under which `shedu/NAME` exports each. */
  plugins: Record<string, object>;
  leftOver: Note[];
  /** What else the user should know. */
  remarks?: string[];
}

/** What an importer is given. Paths are absolute. */
export interface Request {
  /** The tool's own config. */
  file: string;
  /** The folder of the pages, where Shedu's config goes. */
  source: string;
  /** The top of the project. Nothing above it is read. */
  boundary: string;
  /** Whether the project's code may be run. */
  run: boolean;
}

/** Knows the settings of one tool. */
export interface Importer {
  /** The names of its config, from the folder that is searched. */
  files: readonly string[];
  /** Whether a file of such a name that stands above the pages is really the tool's. */
  recognises(text: string): boolean;
  /** Other tools have files of that name, so that one must be recognised wherever it stands. */
  isNameShared?: boolean;
  /** The folder of the pages, if the config says where that is. */
  pagesOf?(file: string): string;
  plan(request: Request): Promise<Plan>;
}
