import { type Inline, n } from "@shedu/doctree";
import { InputError, type Role, role } from "@shedu/engine";
import { to } from "@shedu/standard";

const styled = (description: string, make: (content: Inline[], text: string) => Inline | Inline[]): Role =>
  role({ description, read: ({ content, text }) => make(content, text) });

const strong = (what: string): Role => styled(`The name of ${what}.`, (content) => n.strong(content));
const emphasized = (what: string): Role => styled(`The name of ${what}.`, (content) => n.emphasis(content));
const literal = styled("Code.", (_, text) => n.inlineCode(text));
const subscript = styled("A subscript.", (content) => n.span({ kind: "subscript" }, content));
const superscript = styled("A superscript.", (content) => n.span({ kind: "superscript" }, content));
const title = emphasized("a book or other work");

/** `{name}` is a part that varies. */
const sample = styled("Code or a path, with the parts that vary in braces.", (_, text) => {
  const parts = text.split(/(?<!\\)\{([^{}]+)\}/).map((part) => part.replace(/\\([{}])/g, "$1"));
  return parts.flatMap((part, index) =>
    part ? (index % 2 === 1 ? n.emphasis(n.inlineCode(part)) : n.inlineCode(part)) : [],
  );
});

const abbreviation = styled("An abbreviation, and what it stands for in parentheses.", (content, text) => {
  const [, short, meaning] = /^(.*?)\s*\((.*)\)$/s.exec(text) ?? [];
  return n.span({ kind: "abbreviation", title: meaning }, short || content);
});

/** `&` marks the letter that is the shortcut, and `&&` is an ampersand. */
const control = (description: string, name: string): Role =>
  styled(description, (_, text) =>
    n.span({ classes: [name] }, text.replaceAll("-->", "‣").replace(/&(&|(?=\S))/g, "$1")),
  );

/** A numbered document, such as `8` or `8#naming`. */
const numbered = (series: string, urlOf: (number: string) => string, form = /^\d+$/): Role =>
  role({
    description: `Links to a ${series} by its number.`,
    options: { to },
    read({ text, content, options }) {
      const target = (options.to ?? text).trim().replace(`${series}-`, "");
      const [number = "", anchor] = target.split("#");
      if (!form.test(number))
        throw new InputError(`"${target}" is not the number of a ${series}.`, {
          rule: "bad-role-text",
          severity: "warning",
        });
      const link = n.link(
        { url: urlOf(number) + (anchor ? `#${anchor}` : "") },
        n.strong(options.to === undefined ? `${series} ${target}` : content),
      );
      return [n.target({ indexed: [{ term: series, subterm: `${series} ${number}` }] }), link];
    },
  });

const pep = numbered(
  "PEP",
  (number) => `https://peps.python.org/pep-${String(Number(number)).padStart(4, "0")}/`,
);
const rfc = numbered("RFC", (number) => `https://datatracker.ietf.org/doc/html/rfc${Number(number)}.html`);

export const textRoles: Record<string, Role> = {
  emphasis: styled("Emphasis.", (content) => n.emphasis(content)),
  strong: styled("Strong emphasis.", (content) => n.strong(content)),
  ...{ literal, code: literal, regexp: literal },
  ...{ subscript, sub: subscript, superscript, sup: superscript },
  ...{ "title-reference": title, title, t: title },
  ...{ samp: sample, file: sample },
  ...{ abbr: abbreviation, abbreviation, ab: abbreviation, acronym: abbreviation, ac: abbreviation },
  ...{ pep, "pep-reference": pep, rfc, "rfc-reference": rfc },
  cve: numbered("CVE", (number) => `https://www.cve.org/CVERecord?id=CVE-${number}`, /^\d{4}-\d+$/),
  cwe: numbered("CWE", (number) => `https://cwe.mitre.org/data/definitions/${number}.html`),
  kbd: styled("Keys to press, such as `Ctrl+C`.", (content) => n.span({ kind: "keyboard" }, content)),
  guilabel: control("The label of a button or other control.", "guilabel"),
  menuselection: control("A path through menus: `File --> Open`.", "menuselection"),
  command: strong("a command"),
  program: strong("a program"),
  makevar: strong("a variable of `make`"),
  dfn: emphasized("a term, where it is defined"),
  mailheader: emphasized("a mail header"),
  manpage: emphasized("a manual page"),
  mimetype: emphasized("a media type"),
  newsgroup: emphasized("a newsgroup"),
};
