/**
 * @module
 * Runs Shedu's directives and roles in a unified pipeline, after `remark-directive`.
 */
import { relative, resolve } from "node:path";
import { keyedProject, targetOf } from "@shedu/cli/embedded";
import { Engine, hashOf, type Message } from "@shedu/engine/host";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import { codeOf } from "./code-of.js";
import { Guest } from "./guest.js";
import { forOneFile } from "./one-file.js";
import { type RemarkOptions, readOptions } from "./options.js";

export type { RemarkOptions };

function report(messages: Message[], path: string, file: VFile, failOn: RemarkOptions["failOn"]): void {
  for (const message of messages) {
    if (message.file === path) message.file = file.path;
    file.messages.push(message);
  }
  const failure = failOn && (messages.find(({ fatal }) => fatal) ?? (failOn === "warning" && messages[0]));
  if (failure) throw failure;
}

/**
 * The remark plugin. What it makes is plain mdast, with hints for `remark-rehype`.
 *
 * @example
 * unified().use(remarkParse).use(remarkDirective).use(remarkShedu, { plugins: [runcode()] }).use(remarkRehype);
 */
export function remarkShedu(options: RemarkOptions = {}): (tree: Root, file: VFile) => Promise<undefined> {
  const { source: folder = ".", cacheDir, exec, leave = [], failOn, config } = readOptions(options);
  const code = codeOf(config.plugins);

  return async (tree, file) => {
    const { source } = targetOf({ source: resolve(file.cwd, folder) });
    const path = targetOf({
      source: file.path ? resolve(file.cwd, file.path) : resolve(source, "index.md"),
    }).source;
    const guest = new Guest(tree, String(file), relative(source, path).replaceAll("\\", "/"), leave);
    if (!guest.hasDirectives) return;

    // Each file is a site of one page, with a cache of its own.
    const own = resolve(source, cacheDir ?? "node_modules/.cache/shedu", hashOf(guest.file));
    const target = targetOf({
      source,
      output: resolve(own, "output"),
      cacheDir: resolve(own, "cache"),
      exec,
    });
    const project = keyedProject(target, config, code);
    const plugins = forOneFile(project.plugins, guest);
    const { messages } = await new Engine({ ...project, plugins, builder: "remark", hasNoSources: true }).run(
      { jobs: 1 },
    );
    report(messages, path, file, failOn);
  };
}

export default remarkShedu;
