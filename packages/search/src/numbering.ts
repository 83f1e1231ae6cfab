/** FNV-1a, with its high bits folded in. */
function hashOf(text: string, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = start; index < end; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash ^ (hash >>> 16);
}

/**
 * Numbers words from 0, in the order that they are first seen. Each word of a site comes through here. A `Map` would
 * need it cut out of its text, and takes several times as long to find it.
 */
export class Numbering {
  readonly words: string[] = [];
  /** An open hash table of numbers plus one. It is at most half full. */
  #slots = new Int32Array(2048);

  /** The number of a word, which may be a part of a longer text. */
  of(text: string, start = 0, end: number = text.length): number {
    const slots = this.#slots;
    let slot = hashOf(text, start, end) & (slots.length - 1);
    for (let entry = slots[slot]; entry; entry = slots[slot]) {
      const word = this.words[entry - 1] as string;
      if (word.length === end - start && text.startsWith(word, start)) return entry - 1;
      slot = (slot + 1) & (slots.length - 1);
    }
    const count = this.words.push(text.slice(start, end));
    slots[slot] = count;
    if (count * 2 > slots.length) this.#grow();
    return count - 1;
  }

  #grow(): void {
    this.#slots = new Int32Array(this.#slots.length * 4);
    for (const word of this.words.splice(0)) this.of(word);
  }
}
