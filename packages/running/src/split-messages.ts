import { MARKER } from "./protocol.js";

const marker = Buffer.from(MARKER);

/** A longer line only looks like a message. */
const LONGEST_MESSAGE = 2 ** 24;

/** Where the bytes that may yet become a message start. */
function undecidedFrom(bytes: Buffer): number {
  const start = bytes.indexOf(marker);
  if (start >= 0 && bytes.length - start < LONGEST_MESSAGE) return start;
  const last = bytes.lastIndexOf(0);
  return last >= 0 && marker.indexOf(bytes.subarray(last)) === 0 ? last : bytes.length;
}

function parse<Message>(line: Buffer): Buffer | Message {
  try {
    const message = JSON.parse(line.toString("utf8", marker.length));
    return typeof message.type === "string" ? message : line;
  } catch {
    return line;
  }
}

/** Makes a reader of chunks, which tells messages from the output around them wherever the chunks are cut. */
export function splitMessages<Message>(listener: (event: Buffer | Message) => void): (chunk: Buffer) => void {
  let rest: Buffer = Buffer.of();
  const pass = (length: number): void => {
    if (length > 0) listener(rest.subarray(0, length));
    rest = rest.subarray(length);
  };
  return (chunk) => {
    rest = Buffer.concat([rest, chunk]);
    for (;;) {
      pass(undecidedFrom(rest));
      const end = rest.indexOf("\n");
      if (end < 0) return;
      listener(parse<Message>(rest.subarray(0, end + 1)));
      rest = rest.subarray(end + 1);
    }
  };
}
