export interface Person {
  given: string;
  /** With its particle, as in `van Rossum`. An organization has only this. */
  family: string;
}

/** One work, whichever format it came in. Its text is plain, but for formulas between dollars. */
export interface Entry {
  key: string;
  file: string;
  line: number;
  authors: Person[];
  editors: Person[];
  /** The list of names ends with "and others". */
  hasOthers?: boolean;
  title?: string;
  /** The journal or book that it is in. */
  container?: string;
  /** Such as `PhD thesis`. */
  genre?: string;
  volume?: string;
  issue?: string;
  pages?: string;
  edition?: string;
  publisher?: string;
  place?: string;
  year?: string;
  note?: string;
  doi?: string;
  url?: string;
}

export interface Problem {
  message: string;
  file: string;
  line: number;
}

export interface Library {
  entries: Entry[];
  problems: Problem[];
}
