import { posix } from "node:path";
import type { Block, Root } from "@shedu/doctree";
import type { FileName, PageOutput, SiteOutput } from "../api/contexts.js";
import { InputError } from "../api/input-error.js";
import { ResolveContext } from "../resolve/resolve-context.js";
import { resolveTree } from "../resolve/resolve-tree.js";
import { inputKey } from "../steps/inputs.js";
import { adopt } from "../steps/rewrite.js";
import type { Scope } from "../steps/step-context.js";
import { isOutputPath } from "./manifest.js";

/** The context of hooks in the write phase. */
export class OutputContext extends ResolveContext implements PageOutput, SiteOutput {
  override within(scope: Scope): this {
    return new OutputContext(this.step, this.target, scope) as this;
  }

  write(path: string, content: string | Uint8Array): void {
    const normal = posix.normalize(path);
    if (!isOutputPath(normal))
      throw new InputError(`"${path}" is not a path inside the output folder.`, { rule: "bad-output-path" });
    this.step.recordOutput(normal, this.step.world.staging.stage(normal, content));
  }

  copy(file: FileName, path: string): void {
    this.write(path, this.readBytes(file));
  }

  async resolve(nodes: readonly Block[], pageName: string): Promise<Root> {
    const target = { pageName, file: this.page(pageName)?.file, builder: this.builder };
    const place = target.file === undefined ? undefined : { file: target.file, line: 1, column: 1 };
    const tree: Root = { type: "root", children: adopt(structuredClone(nodes), undefined) as Block[] };
    const { value: builder } = await this.step.world.registry.builder();
    return resolveTree(tree, new ResolveContext(this.step, target, { plugin: this.plugin, place }), builder);
  }

  async treeOf(page: string): Promise<Root | undefined> {
    const { trees, blobs } = this.step.world;
    const stored = trees.get(page);
    this.step.recordInput(inputKey("tree", page));
    return stored && this.resolve(blobs.read.getJson<Root>(stored).children as Block[], page);
  }

  resultOf(page: string): unknown {
    const { results, blobs } = this.step.world;
    const result = results.get(page);
    this.step.recordInput(inputKey("result", page));
    return result && blobs.write.getJson(result);
  }
}
