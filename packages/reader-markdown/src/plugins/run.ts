import { placeOf, type Root } from "@shedu/doctree";
import { InputError } from "@shedu/engine";
import { type Data, type Pluggable, type PluggableList, unified } from "unified";
import { VFile } from "vfile";
import type { Reading } from "../reading.js";
import { fromMdast } from "./from-mdast.js";
import { toMdast } from "./to-mdast.js";

export interface RemarkPlugins {
  /** Set if any of them extends the parser. */
  syntax?: Data;
  run(tree: Root, reading: Reading): Promise<Root>;
}

type Message = VFile["messages"][number];

/** The dialect has their syntax already, and they would take `10:30` for a role and `$5 or $6` for maths. */
const BUILT_IN = new Set(["remarkDirective", "remarkMath"]);

export function loadPlugins(plugins: PluggableList): RemarkPlugins {
  const processor = unified().use(withoutBuiltIn(plugins)).freeze();
  const data = processor.data();
  return {
    syntax: data.micromarkExtensions?.length ? data : undefined,
    async run(tree: Root, reading: Reading): Promise<Root> {
      const file = fileOf(tree, reading);
      toMdast(tree);
      let result = tree;
      try {
        result = (await processor.run(tree, file)) as Root;
      } catch (thrown) {
        // `file.fail` throws the message that it has just added.
        const failure = file.messages.find((message) => message === thrown);
        if (failure) throw new InputError(failure.reason, { ...reportOf(failure), severity: "error" });
        throw thrown;
      } finally {
        for (const message of file.messages.filter(({ fatal }) => !fatal))
          reading.context.warn(message.reason, reportOf(message));
      }
      for (const message of file.messages.filter(({ fatal }) => fatal))
        reading.context.error(message.reason, reportOf(message));
      fromMdast(result, reading);
      if (tree.frontMatter) result.frontMatter ??= tree.frontMatter;
      return result;
    },
  };
}

function withoutBuiltIn(plugins: PluggableList): PluggableList {
  return plugins.flatMap((entry): Pluggable[] => {
    const plugin = Array.isArray(entry) ? entry[0] : entry;
    if (typeof plugin === "function") return BUILT_IN.has(plugin.name) ? [] : [entry];
    return [{ ...plugin, plugins: withoutBuiltIn(plugin.plugins ?? []) }];
  });
}

function fileOf({ frontMatter }: Root, { source, context }: Reading): VFile {
  const file = new VFile({ value: source.text, data: { matter: frontMatter ?? {} } });
  const path = context.place?.file;
  if (path) {
    file.cwd = context.absolutePath(".");
    file.path = context.absolutePath(path);
  }
  return file;
}

function reportOf({ ruleId, source, line, column, ancestors }: Message): InputError["report"] {
  const at = line ? { line, column: column ?? 1 } : placeOf(ancestors?.at(-1) ?? {});
  return { rule: ruleId ?? source ?? "remark", at };
}
