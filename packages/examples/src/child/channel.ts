import fs from "node:fs";
import { type Access, ANSWERS, isInstalled, MARKER, statOf } from "@shedu/running/child";
import type { Message, Question } from "../protocol.js";

// Taken now, before they are watched, and before an example can replace them.
const { readSync, writeSync } = fs;

/** Another process that shares a pipe may have made it non-blocking. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function send(message: Message): void {
  const bytes = Buffer.from(`${MARKER}${JSON.stringify(message)}\n`);
  for (let sent = 0; sent < bytes.length; ) sent += patiently(() => writeSync(1, bytes, sent));
}

/** Waits for a line of JSON, and so holds all else still. Nothing, once Shedu has hung up. */
export function receive<Value>(descriptor: number): Value | undefined {
  const chunks: Buffer[] = [];
  while (chunks.at(-1)?.at(-1) !== 0x0a) {
    const chunk = Buffer.allocUnsafe(2 ** 16);
    const length = patiently(() => readSync(descriptor, chunk));
    if (length === 0) return undefined;
    chunks.push(chunk.subarray(0, length));
  }
  return JSON.parse(Buffer.concat(chunks).toString());
}

export function ask<Answer>(question: Question): Answer | undefined {
  send(question);
  return receive(ANSWERS);
}

/** Tells Shedu of a file that is about to be used, and returns whether there is one. */
export function noteFile(access: Access, path: string): boolean {
  const stats = statOf(path);
  if (!isInstalled(path)) send({ type: "file", access, path, changed: stats?.ctimeMs });
  return stats?.isFile() ?? false;
}

/** The same, for a file that is tried as a module. */
export function noteModule(path: string): boolean {
  const stats = statOf(path);
  if (!isInstalled(path)) send({ type: "module", path, changed: stats?.ctimeMs });
  return stats?.isFile() ?? false;
}
