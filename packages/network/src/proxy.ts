import { BlockList, isIP } from "node:net";

type Variables = Record<string, string | undefined>;

const familyOf = (address: string): "ipv4" | "ipv6" => (isIP(address) === 6 ? "ipv6" : "ipv4");

const bare = (host: string): string => host.replace(/^\[|\]$|\.$/g, "");

function isInRange(host: string, range: string, bits: number): boolean {
  if (!isIP(host) || isIP(host) !== isIP(range) || bits > (isIP(range) === 6 ? 128 : 32)) return false;
  const list = new BlockList();
  list.addSubnet(range, bits, familyOf(range));
  return list.check(host, familyOf(host));
}

/** An entry of `no_proxy` is `*`, a range of addresses, or a host with those under it and perhaps a port. */
function exempts(entry: string, url: URL): boolean {
  const host = bare(url.hostname);
  const [, range, bits] = /^(.+)\/(\d+)$/.exec(entry) ?? [];
  if (range) return isInRange(host, bare(range), Number(bits));
  const [, name = entry, port] = isIP(entry) ? [] : (/^(.+):(\d+)$/.exec(entry) ?? []);
  if (port && port !== (url.port || (url.protocol === "https:" ? "443" : "80"))) return false;
  const domain = bare(name).replace(/^\*?\./, "");
  return name === "*" || host === domain || (!isIP(host) && host.endsWith(`.${domain}`));
}

/** The proxy that the environment names for a URL. Of a variable's two spellings, the lower case counts. */
export function proxyFor(url: URL, variables: Variables): URL | undefined {
  const isSet = (name: string): boolean => Boolean(variables[name]?.trim());
  const firstOf = (...names: string[]): string | undefined =>
    names.flatMap((name) => [name, name.toUpperCase()]).find(isSet);
  const settingOf = (name: string | undefined): string => (name && variables[name]?.trim()) ?? "";

  const name = firstOf(url.protocol === "https:" ? "https_proxy" : "http_proxy", "all_proxy");
  const exemptions =
    settingOf(firstOf("no_proxy"))
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  if (!name || exemptions.some((entry) => exempts(entry, url))) return undefined;
  const address = settingOf(name).replace(/^(?!\w+:\/\/)/, "http://");
  // The value may hold a password, so the message leaves it out.
  if (!/^https?:/i.test(address) || !URL.canParse(address))
    throw new Error(`${name} is not the URL of an http or https proxy`);
  return new URL(address);
}
