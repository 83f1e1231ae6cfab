import { posix } from "node:path";
import { placeOf, type Root } from "@shedu/doctree";
import type { BuilderInfo, FileName, PageOutput, SiteOutput } from "../api/contexts.js";
import { InputError } from "../api/input-error.js";
import { loadTree } from "../cache/stored-tree.js";
import { ResolveContext } from "../resolve/resolve-context.js";
import { resolveTree } from "../resolve/resolve-tree.js";
import { inputKey } from "../steps/inputs.js";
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
    if (normal.split("/").some((name) => Buffer.byteLength(name) > 255))
      throw new InputError(`Cannot write "${path}": a file's name may have 255 bytes at most.`, {
        rule: "bad-output-path",
      });
    this.step.recordOutput(normal, this.step.world.staging.stage(normal, content));
  }

  copy(file: FileName, path: string): void {
    this.write(path, this.readBytes(file));
  }

  async treeOf(pageName: string, { as }: { as?: BuilderInfo } = {}): Promise<Root | undefined> {
    const { trees, blobs, registry } = this.step.world;
    const stored = trees.get(pageName);
    this.step.recordInput(inputKey("tree", pageName));
    if (!stored) return undefined;
    const tree = loadTree(blobs.read.get(stored));
    const target = { pageName, file: tree.position?.file, builder: as ?? this.builder, tree };
    const site = new ResolveContext(this.step, target, { plugin: this.plugin, place: placeOf(tree) });
    return resolveTree(tree, site, as ? {} : (await registry.builder()).value);
  }

  async postpone(folder: string, work: () => Promise<void>): Promise<void> {
    const { postponed } = this.step.world;
    const key = ["postponed", this.plugin, folder];
    if (postponed && this.step.keepOutputs(key)) postponed.push(folder);
    else await this.step.noteOutputs(key, work);
  }

  resultOf(page: string): unknown {
    const { results, blobs } = this.step.world;
    const result = results.get(page);
    this.step.recordInput(inputKey("result", page));
    return result && blobs.write.getJson(result);
  }
}
