// docutils warns of a language that Pygments does not know, so only these are named.
const KNOWN = `ada apache applescript asm awk bash bat batch bibtex c c# c++ clojure cmake cobol coffeescript
common-lisp console cpp crystal csharp css cuda cython d dart diff django docker dockerfile elixir elm emacs-lisp erlang
fish fortran fsharp glsl gnuplot go graphviz groovy haml handlebars haskell haxe html http ini java javascript jinja
js json julia kotlin latex less liquid lisp llvm lua make makefile markdown matlab md nginx nim nix objc objective-c
ocaml pascal perl php postgresql powershell prolog properties proto protobuf ps1 pug py pycon python python3 r racket
rb rs rst ruby rust sass scala scheme scss sh shell shell-session smalltalk solidity sparql sql swift tcl terraform
tex text toml ts turtle twig typescript verilog vhdl vim xml xslt yaml zig zsh`.split(/\s/);

/** Pygments' name for each language, by the names that authors use. */
export const lexers: ReadonlyMap<string, string> = new Map([
  ...KNOWN.map((name) => [name, name] as const),
  ...Object.entries({
    ...{
      cjs: "javascript",
      jsx: "javascript",
      mjs: "javascript",
      cts: "typescript",
      mts: "typescript",
      tsx: "typescript",
    },
    ...{
      dot: "graphviz",
      json5: "javascript",
      jsonc: "javascript",
      shellscript: "bash",
      shellsession: "console",
    },
    ...{
      cs: "csharp",
      kt: "kotlin",
      svg: "xml",
      yml: "yaml",
      none: "text",
      plain: "text",
      plaintext: "text",
      txt: "text",
    },
  }),
]);
