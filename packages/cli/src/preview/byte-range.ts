export interface Part {
  status: number;
  headers: Record<string, string>;
  body: Buffer;
}

/** What a `Range` header asks for of a file, as a player does to seek. Several ranges get the whole, as HTTP allows. */
export function partOf(whole: Buffer, range: string | undefined): Part {
  const headers = { "accept-ranges": "bytes" };
  const [, from = "", to = ""] = /^bytes=(\d*)-(\d*)$/i.exec(range?.trim() ?? "") ?? [];
  if ((!from && !to) || (from && to && Number(to) < Number(from)))
    return { status: 200, headers, body: whole };
  const size = whole.length;
  const start = from ? Number(from) : Math.max(0, size - Number(to));
  const end = from && to ? Math.min(Number(to) + 1, size) : size;
  const span = start < size ? `${start}-${end - 1}` : "*";
  return {
    status: start < size ? 206 : 416,
    headers: { ...headers, "content-range": `bytes ${span}/${size}` },
    body: whole.subarray(start, end),
  };
}
