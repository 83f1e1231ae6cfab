/** Tells how many line ends a text has before an offset. While the offsets asked for rise, it reads the text once. */
export function lineCounter(text: string): (offset: number) => number {
  let [count, counted] = [0, 0];
  return (offset) => {
    if (offset < counted) [count, counted] = [0, 0];
    for (; counted < Math.min(offset, text.length); counted++) if (text[counted] === "\n") count++;
    return count;
  };
}
