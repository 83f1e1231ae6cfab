import { mayEnd, mayStart, undoEscapes } from "./characters.js";

/** Only known schemes make links, so that `build:docs` stays text. */
const SCHEMES = new Set(
  `about acap addbook afp afs aim callto castanet chttp cid crid data dav dict dns eid fax feed file finger freenet
  ftp go gopher gsm-sms h323 h324 hdl hnews http https hydra iioploc ilu im imap info ior ipp irc iris.beep iseek
  jar javascript jdbc ldap lifn livescript lrq mailbox mailserver mailto md5 mid mocha modem mtqp mupdate news nfs
  nntp opaquelocktoken phone pop pop3 pres printer prospero rdar res rtsp rvp rwhois rx sdp service shttp sip sips
  smb snews snmp soap.beep soap.beeps ssh t120 tag tcp tel telephone telnet tftp tip tn3270 tv urn uuid vemmi
  videotex view-source wais whodp whois++ x-man-page xmlrpc.beep xmlrpc.beeps z39.50r z39.50s`.split(/\s+/),
);

const URI_PART = String.raw`[-\w.!~*'()[\];/:@&=+$,%\0]*`;
const URI = new RegExp(`${URI_PART}(?:\\?${URI_PART})?(?:#${URI_PART})?`, "y");
const MAILBOX = /[-\w!~*'{|}/#?^`&=+$%\0.]/;
const HOST = /[-\w!~*'{|}/#?^`&=+$%\0][-\w!~*'{|}/#?^`&=+$%\0.]*/y;
const SCHEME = /[a-z\d.+-]/i;
const LAST = /[\w~*/=+]/;

export interface Address {
  start: number;
  end: number;
  url: string;
}

/** Punctuation at the end is not part of an address, unless `>` follows it. */
function addressEnd(text: string, from: number, pattern: RegExp): { end: number; reach: number } {
  pattern.lastIndex = from;
  const reach = pattern.test(text) ? pattern.lastIndex : from;
  let end = reach;
  while (end > from && !((LAST.test(text.charAt(end - 1)) || text[end] === ">") && mayEnd(text, end))) end--;
  return { end, reach };
}

function addressStart(text: string, sign: number, floor: number, isMail: boolean): number {
  let found = -1;
  for (
    let index = sign - 1;
    index >= floor && (isMail ? MAILBOX : SCHEME).test(text.charAt(index));
    index--
  ) {
    if (text[index] === "." && isMail && (index === sign - 1 || text[index + 1] === ".")) break;
    if (mayStart(text, index, floor) && (isMail ? text[index] !== "." : /[a-z]/i.test(text.charAt(index))))
      found = index;
  }
  return found;
}

/** The URLs and e-mail addresses in text that has no other markup. */
export function findAddresses(text: string): Address[] {
  const found: Address[] = [];
  const signs = /:(?=\S)|(?<!\0)@/g;
  for (let match = signs.exec(text); match; match = signs.exec(text)) {
    const isMail = match[0] === "@";
    const start = addressStart(text, match.index, found.at(-1)?.end ?? 0, isMail);
    if (start < 0 || !(isMail || SCHEMES.has(text.slice(start, match.index).toLowerCase()))) continue;
    const { end, reach } = addressEnd(text, match.index + 1, isMail ? HOST : URI);
    const isAddress = end > match.index + (isMail ? 2 : 1);
    if (isAddress)
      found.push({ start, end, url: (isMail ? "mailto:" : "") + undoEscapes(text.slice(start, end)) });
    signs.lastIndex = isAddress ? end : reach;
  }
  return found;
}

/** Whether a text starts with a URL or e-mail address. */
export const startsWithAddress = (text: string): boolean => findAddresses(text)[0]?.start === 0;

/** The URL that a target's text stands for. Only escaped spaces are kept. */
export function urlOf(marked: string): string {
  const url = marked
    .split(/\0[ \n]/)
    .map((part) => undoEscapes(part.replace(/\s+/g, "")))
    .join(" ")
    .trim();
  const [address] = url.includes("@") ? findAddresses(url) : [];
  return address?.start === 0 && address.end === url.length ? address.url : url;
}
