// What a child process says to Shedu. The scripts in `assets` speak it too.

/** Starts a message, which is a line of JSON. Messages travel within the output, so they keep their place in it. */
export const MARKER = "\0shedu:";

/** The descriptors on which Shedu sends lines of JSON: work to do, and answers to questions. */
export const REQUESTS = 3;
export const ANSWERS = 4;

/**
 * `list` reads a folder's names, and `walk` those of the folders in it too. `update` opens a file both ways, and
 * counts as writing only if the file then changes.
 */
export type Access = "read" | "stat" | "exists" | "list" | "walk" | "update" | "append" | "write";

export interface FileUse {
  access: Access;
  path: string;
  /** The file's change time at that moment, if it existed. */
  changed?: number | null;
}

/** What a process says of its inputs. A variable without a name stands for all of them. */
export type InputMessage = ({ type: "file" } & FileUse) | { type: "variable"; name?: string };

/** What is said of every process. A plugin's scripts add messages of their own. */
export type ProcessMessage =
  | InputMessage
  | { type: "libraries"; folders: string[] }
  | { type: "missing" }
  /** With `isReusable`, it was a copy or a part of the process that ended, and it left nothing behind. */
  | { type: "exit"; status: number; isReusable?: boolean };
