import { n } from "@shedu/doctree";
import { alias, checkOptions, definePlugin, directive, option, type Plugin } from "@shedu/engine";
import * as v from "valibot";

/** The options of `programoutput()`. */
export interface ProgramOutputOptions {
  /** How a command and its output are shown together. It may also hold `{returncode}`. Defaults to `$ {command}\n{output}`. */
  promptTemplate?: string;
  /** Variables to add to each command's environment. */
  env?: Record<string, string>;
  /** Seconds for one command. Defaults to 30. */
  timeout?: number;
  /** Bytes that one command may print. Defaults to 1 MiB. */
  outputLimit?: number;
}

const positive = v.pipe(v.number(), v.gtValue(0));

const schema = v.strictObject({
  promptTemplate: v.optional(v.string(), "$ {command}\n{output}"),
  env: v.optional(v.record(v.string(), v.string()), {}),
  timeout: v.optional(v.pipe(positive, v.maxValue(86_400)), 30),
  outputLimit: v.optional(positive, 2 ** 20),
});

const ellipsis = option.custom(
  "a line number, or two with a comma between them",
  (text) => {
    const [, start, end] = /^\s*(-?\d+)\s*(?:,\s*(-?\d+)\s*)?$/.exec(text) ?? [];
    return start ? { start: Number(start), end: Number(end ?? Infinity) } : undefined;
  },
  "Puts `...` in place of the lines after this many, up to the second number. A negative one counts from the end.",
);

function shortened(text: string, { start, end }: { start: number; end: number }): string {
  const lines = text.split("\n");
  const kept = lines.slice(0, start);
  return [...kept, "...", ...lines.slice(kept.length + lines.slice(start, end).length)].join("\n");
}

/** The directives `program-output` and `command-output`, which show what a command prints. */
export function programoutput(given: ProgramOutputOptions = {}): Plugin {
  const { promptTemplate, ...limits } = checkOptions("programoutput()", schema, given);
  const programOutput = directive({
    description: "Runs a command, and shows what it prints.",
    argument: option.string("The command.").required(),
    options: {
      prompt: option.flag("Shows the command too."),
      shell: option.flag("Has a shell run it, for pipes and variables."),
      nostderr: option.flag("Leaves out what it prints as errors."),
      extraargs: option.string("More arguments, which are not shown."),
      cwd: option.path("The folder to run it in.").default("/"),
      returncode: option.integer("The status that it is meant to end with.", { min: 0 }).default(0),
      ellipsis,
      caption: option.string(
        "Makes it a listing with this caption, or else with the command as its caption.",
      ),
      language: option.string("Highlights the output."),
    },
    async read({ argument, options }, page) {
      const { shell, nostderr: hidesErrors, extraargs = "", prompt, caption } = options;
      const job = {
        ...limits,
        command: `${argument} ${extraargs}`,
        shell,
        hidesErrors,
        cwd: page.resolvePath(options.cwd),
      };
      const outcome = page.mayExecute()
        ? await page.cache(["program-output", job], async () => (await import("./run.js")).run(job, page))
        : undefined;
      const status = outcome && "status" in outcome ? outcome.status : undefined;
      if (outcome && "problem" in outcome)
        page[outcome.rule === "missing-program" ? "warn" : "error"](outcome.problem, { rule: outcome.rule });
      if (status !== undefined && status !== options.returncode)
        page.warn(`This command ended with the status ${status}. If it should, say so with "returncode".`, {
          rule: "command-failed",
        });

      const output =
        outcome?.text && options.ellipsis ? shortened(outcome.text, options.ellipsis) : (outcome?.text ?? "");
      const fields = new Map(Object.entries({ command: argument, output, returncode: String(status ?? "") }));
      // A command that was not run is all there is to show.
      const isSession = prompt || status === undefined;
      const text = isSession
        ? promptTemplate.replace(/\{(\w+)\}/g, (typed, name) => fields.get(name) ?? typed)
        : output;
      const code = n.code({ lang: options.language ?? (isSession ? "console" : "text") }, text.trimEnd());
      if (caption === undefined) return code;
      return n.figure(
        { kind: "code", caption: caption ? await page.parseInline(caption) : n.inlineCode(argument) },
        code,
      );
    },
  });
  return definePlugin({
    name: "programoutput",
    options: given,
    directives: {
      "program-output": programOutput,
      "command-output": alias("program-output", {
        description: "Shows the command too.",
        options: { prompt: true },
      }),
    },
  });
}
