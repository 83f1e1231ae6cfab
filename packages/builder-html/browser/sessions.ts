// Of a session at a prompt, only what was typed is worth pasting.

const SHELL_SESSIONS = /^(console|shell-?session|sh-session|ps1con|pwsh-session|doscon)$/;
const SHELLS = /^(bash|sh|shell|shellscript|zsh)$/;
/** `(venv) `, `me@host:~/work` or `[me@host work]`. */
const PLACE = String.raw`(?:\(\S+\) ?)?(?:[\w.-]+@[\w.-]+(?::\S*| \S+)? ?|\[\S+@[^\]]*\]|(?:ba|z)?sh-[\d.]+)?`;
/** The first that a block has is its prompt: beside a `$`, a `#` starts a comment or some output. */
const PROMPTS = [
  String.raw`${PLACE}\$ `,
  `${PLACE}[%❯] `,
  String.raw`PS[^>]*> |[A-Z]:\\[^>]*> ?`,
  `${PLACE}# `,
].map((source) => new RegExp(`^(?:${source})`));
const INTERPRETERS = [
  { prompt: /^>>>( |$)/, more: /^\.\.\.( |$)/ },
  { prompt: /^In \[\d*\]: /, more: /^ +\.{3,}:( |$)/ },
];

const SHELL_TOKEN =
  /\\[\s\S]|'[^']*'|"(?:\\[\s\S]|[^"\\])*"|(?<!\S)#.*|\(\(.*?\)\)|<<<|<<-?[ \t]*\\?(['"]?)([\w.-]+)\1|(?<=(?:^|[\n;&|(]|\b(?:do|then|else)\s)\s*)(?:for|while|until|if|case|done|fi|esac)(?![^\s;&|)])|['"(){}]/g;

/** What a shell would still wait for after some text: the words that end its here-documents, or more of it. */
function stateAfter(text: string): { endings: string[]; isOpen: boolean } {
  const endings: string[] = [];
  let depth = 0;
  for (const [token, , ending] of text.matchAll(SHELL_TOKEN)) {
    if (ending) endings.push(ending);
    else if (/^['"]$/.test(token)) return { endings, isOpen: true };
    else if (/^(for|while|until|if|[({])$/.test(token)) depth++;
    else if (/^(done|fi|[)}])$/.test(token)) depth--;
    // The patterns of a `case` close brackets that were never opened.
    else if (token === "case" && !/\besac\b/.test(text)) return { endings, isOpen: true };
  }
  return { endings, isOpen: depth > 0 || /(?:\s[`^]|(?<!\\)\\|\||&&)[ \t]*$/.test(text) };
}

/** The lines of the command that starts at the first of some lines. One that never ends is only that line. */
function commandIn(lines: string[], prompt: RegExp): string[] {
  const first = lines[0]?.replace(prompt, "") ?? "";
  const command = [first];
  const hasPrompts = lines[1]?.startsWith(">");
  const next = (): string | undefined => {
    const line = lines[command.length]?.replace(hasPrompts ? /^>>?(?: |$)/ : /^/, "");
    if (line !== undefined) command.push(line);
    return line;
  };
  let code = first;
  for (let ended = 0; ; ) {
    const { endings, isOpen } = stateAfter(code);
    for (const ending of endings.slice(ended)) {
      for (let line = next(); line?.trim() !== ending; line = next()) if (line === undefined) return [first];
      ended++;
    }
    if (!isOpen) return command;
    const line = prompt.test(lines[command.length] ?? "") ? undefined : next();
    if (line === undefined) return [first];
    code += `\n${line}`;
  }
}

function commandsIn(lines: string[], prompt: RegExp): string[] {
  const typed: string[] = [];
  for (let index = 0; index < lines.length; ) {
    const command = prompt.test(lines[index] ?? "") ? commandIn(lines.slice(index), prompt) : [];
    typed.push(...command);
    index += command.length || 1;
  }
  return typed;
}

/** Dots that follow output are more output. */
function statementsIn(lines: string[], { prompt, more }: (typeof INTERPRETERS)[number]): string[] {
  let isTyped = false;
  return lines.flatMap((line) => {
    const sign = prompt.test(line) ? prompt : isTyped && more.test(line) && more;
    isTyped = Boolean(sign);
    return sign ? line.replace(sign, "") : [];
  });
}

/** What was typed in a block that shows a session. Any other block is returned whole. */
export function typedIn(code: string, language: string): string {
  const lines = code.split("\n");
  const opening = lines.find((line) => !/^\s*(#|$)/.test(line)) ?? "";
  const shown = language === "pycon" ? lines : [opening];
  const interpreter = INTERPRETERS.find(({ prompt }) => shown.some((line) => prompt.test(line)));
  if (interpreter) return statementsIn(lines, interpreter).join("\n");

  const prompted = SHELL_SESSIONS.test(language) ? lines : SHELLS.test(language) ? [opening] : [];
  const prompt = PROMPTS.find((candidate) => prompted.some((line) => candidate.test(line)));
  return prompt ? commandsIn(lines, prompt).join("\n") : code;
}
