import { expect, test } from "vitest";
import { outlineOf, select, textsOf } from "../../../test/support/trees.js";
import { document } from "./library.js";

test("@inheritDoc copies the comment that it names or overrides, and says if there is none", async () => {
  const site = await document(`
    /** Empties. */ export function empty(): void {}
    /** {@inheritDoc empty} */ export function clear(): void {}
    /** {@inheritDoc gone} */ export function lost(): void {}
    interface Bin { /** Fills. */ fill(): void; /** Tips. */ tip(): void }
    export class Can implements Bin { /** @inheritDoc */ fill(): void {} tip(): void {} }`);
  expect(site.boxes).toEqual(
    expect.arrayContaining(["function clear(): voidEmpties.", "fill(): voidFills.", "tip(): voidTips."]),
  );
  expect(site.messages).toEqual([expect.stringMatching(/^lib.ts:4:\d+: warning: .*there is no "gone"/)]);
});

test("JSDoc's types and defaults may hold brackets, and a callable constant has its type's parameters", async () => {
  const site = await document(`
    interface Packer { (tags?: string[], size?: object): void }
    /**
     * @param {string[]} [tags=["]"]] - The tags.
     * @param {{ a: { b: 1 } }} [size={}] The size.
     */
    export declare const pack: Packer;`);
  expect(outlineOf(select(site.tree(), "definitionList")[0])).toEqual([
    "tags – The tags.",
    "size – The size.",
  ]);
  expect(site.messages).toEqual([]);
});

test("a comment without stars keeps its indentation and its bullets", async () => {
  const site = await document(
    "\t/**\n\tBoils.\n\n\t* once\n\n\t```\n\tif (hot)\n\t  pour();\n\t```\n\t*/\n\texport function boil(): void {}",
  );
  expect([textsOf(site.tree(), "listItem"), textsOf(site.tree(), "code")]).toEqual([
    ["once"],
    ["if (hot)\n  pour();"],
  ]);
});

test("the comment of an export statement serves those of its names that have none", async () => {
  const site = await document('/** Sizes. */\nexport { small, large } from "./sizes.js";', {
    "sizes.ts": "export const small = 1;\n/** Big. */ export const large = 2;",
  });
  expect(site.boxes).toEqual(["const small: 1Sizes.", "const large: 2Big."]);
});

test("an example's fence is TypeScript unless it says otherwise", async () => {
  const site = await document(
    "/**\n@example\n```\nrun();\n```\n```sh\nrun\n```\n*/\nexport function run(): void {}",
  );
  expect(select(site.tree(), "code").map(({ lang }) => lang)).toEqual(["ts", "sh"]);
});
