import fc from "fast-check";
import { expect, test } from "vitest";
import { splitMessages } from "../src/split-messages.js";

test("messages are told from output wherever the chunks are cut", () => {
  const done = '\0shedu:{"type":"done"}\n';
  const piece = fc.constantFrom(done, "text", "東京\n", "\0", "\0she!", "\0shedu:no message\n");
  const property = fc.property(fc.array(piece), fc.integer({ min: 1, max: 40 }), (pieces, size) => {
    const sent = [...pieces, done].join("");
    const heard: Buffer[] = [];
    const read = splitMessages((event) =>
      heard.push(Buffer.isBuffer(event) ? event : Buffer.from(`<${event.type}>`)),
    );
    const bytes = Buffer.from(sent);
    for (let start = 0; start < bytes.length; start += size) read(bytes.subarray(start, start + size));
    expect(Buffer.concat(heard).toString()).toBe(sent.replaceAll(done, "<done>"));
  });
  fc.assert(property, { seed: 1 });
});
