import { inflateSync } from "node:zlib";
import { build, watch } from "shedu";
import { type ApidocOptions, apidoc } from "shedu/apidoc";
import { runcode } from "shedu/runcode";
import { buildSite } from "shedu/testing";
import { todo } from "shedu/todo";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { project } from "../../../test/support/project.js";
import { rebuild } from "../../../test/support/rebuilds.js";
import { cellsOf, outlineOf, select, textsOf, xrefsOf } from "../../../test/support/trees.js";

const LIBRARY = {
  "../tsconfig.json":
    '{ "compilerOptions": { "strict": true, "module": "preserve", "lib": ["es5"], "types": [] } }',
  "../src/index.ts":
    '/**\n * @module\n * Geometry. In meters.\n */\nexport * from "./shapes/index.js";\nexport * from "./scale.js";',
  "../src/shapes/index.ts": `/**
 * @module
 * Flat things. They have areas.
 */

/** Anything with an area, e.g. a \`a.b\` circle. More. */
export interface Shape {
  area(): number;
}

/**
 * A disc of area $\\pi r^2$.
 * @param radius - How wide.
 */
export class Circle implements Shape {
  /** @internal */
  secret = 1;
  private hidden = 2;
  constructor(readonly radius: number) {}
  /** Like {@link Shape.area}, and unlike {@link scale | scaling}. */
  area(): number {
    return 3 * this.radius ** 2;
  }
}

/** Ready-made shapes. */
export const presets = {
  /** The unit disc. */
  unit: (): Circle => new Circle(1),
};`,
  "../src/scale.ts": `import { Circle } from "./shapes/index.js";

/**
 * @brief Scales a circle.
 *
 * @warning It makes a copy.
 *
 * @code
 * scale(a);
 * @endcode
 * @param shape - What to scale.
 * @param by - The factor.
 * @returns The *new* circle.
 * @throws {RangeError} If it is negative.
 * @see Circle
 * @deprecated Use a matrix.
 * @todo Ellipses.
 * @example
 * :::runcode{showcode}
 * \`\`\`ts
 * import { Circle } from "./shapes/index.js";
 * console.log(new Circle(2).area());
 * \`\`\`
 * :::
 */
export function scale(shape: Circle, by = 2): Circle {
  return new Circle(shape.radius * by);
}`,
};

const entryPoints = { geo: "../src/index.ts" };
const buildApi = (files: Record<string, string>, options: Partial<ApidocOptions> = {}) =>
  buildSite(
    { ...LIBRARY, ...files },
    { plugins: [apidoc({ entryPoints, ...options }), runcode(), todo({ include: true })] },
  );

describe("pages grouped by source", () => {
  let site: Awaited<ReturnType<typeof buildSite>>;
  beforeAll(async () => {
    const home =
      ":api[geo.Circle] :api[Circle.area] :api[radius] :js-func[scale] :api[area]\n::todolist\n:::toctree{hidden}\napi/index\n:::";
    site = await buildApi(
      { "index.md": home },
      { pages: "api", groupBy: "source", sourceUrl: "https://example.org/tree/docs/{file}#L{line}" },
    );
  });

  test("there is one for each module and for each kind of export", () => {
    expect(site.files.filter((file) => file.startsWith("api/"))).toEqual(
      ["all-classes", "all-constants", "all-functions", "all-types", "geo/scale", "geo/shapes", "index"].map(
        (name) => `api/${name}.html`,
      ),
    );
    expect(cellsOf(site.tree("api/all-functions"))).toEqual([["scale", "Scales a circle."]]);
  });

  test("the front page has the entry point's comment, and each module's first sentence", () => {
    const tree = site.tree("api/index");
    expect(textsOf(tree, "paragraph")[0]).toBe("Geometry. In meters.");
    expect(cellsOf(tree)).toEqual([
      ["geo/scale", ""],
      ["geo/shapes", "Flat things."],
    ]);
    expect(site.text("api/index.html")).toMatch(/<td[^>]*>(<p>)?<a [^>]*href="geo\/shapes.html"/);
  });

  test("a module has its comment, first sentences, a diagram, and no private or internal member", () => {
    const tree = site.tree("api/geo/shapes");
    expect(textsOf(tree, "paragraph")[0]).toBe("Flat things. They have areas.");
    expect(cellsOf(tree)).toEqual([
      ["Circle", "A disc of area \\pi r^2."],
      ["presets", "Ready-made shapes."],
      ["Shape", "Anything with an area, e.g. a a.b circle."],
    ]);
    expect(select(tree, "image")[0]?.alt).toBe("Inheritance: Circle ← Shape");
    expect(textsOf(tree, "signature").map((text) => text.replace(/ source$/, ""))).toEqual([
      "class Circle implements Shape",
      "constructor(radius: number)",
      "readonly radius: number",
      "area(): number",
      "const presets",
      "unit(): Circle",
      "interface Shape",
      "area(): number",
    ]);
    expect(xrefsOf(tree)).toEqual(
      expect.arrayContaining([
        "Shape.area → api/geo/shapes#geo.Shape.area",
        "scaling → api/geo/scale#geo.scale",
      ]),
    );
  });

  test("a function has linked types, fields, boxes, a source link and an example that ran", () => {
    const [box] = select(site.tree("api/geo/scale"), "objectDescription");
    expect(textsOf(box, "signature")).toEqual([
      "function scale(shape: Circle, by: number = 2): Circle source",
    ]);
    expect(xrefsOf(select(box, "signature")[0])).toEqual([
      "Circle → api/geo/shapes#geo.Circle",
      "Circle → api/geo/shapes#geo.Circle",
    ]);
    expect(select(box, "link")[0]?.url).toBe("https://example.org/tree/src/scale.ts#L26");
    expect(outlineOf(select(box, "definitionList")[0])).toEqual([
      "shape (Circle) – What to scale.",
      "by (number) – The factor.",
      "The new circle.",
      "RangeError – If it is negative.",
      "Circle",
    ]);
    expect(textsOf(box, "admonition")).toEqual([
      "WarningIt makes a copy.",
      "DeprecatedUse a matrix.",
      "TodoEllipses.",
    ]);
    expect(textsOf(box, "code")).toEqual(["scale(a);", expect.stringContaining("import"), "12"]);
  });

  test("items are found by a short name if it is unique, and are in search, the index and the inventory", () => {
    expect(xrefsOf(site.tree()).map((link) => link.replace(/.*#/, ""))).toEqual([
      "geo.Circle",
      "geo.Circle.area",
      "geo.Circle.radius",
      "geo.scale",
      "todo-1",
    ]);
    expect(site.messages).toEqual([
      expect.stringMatching(/^index.md:1:\d+: warning: "area" could be "geo.Circle.area" or "geo.\w+.area"/),
    ]);
    const passages = site.files.filter((file) => file.startsWith("_shedu/search/text/")).map(site.text);
    expect(passages.join("")).toContain('"geo.Circle.area"');
    expect(site.main("genindex")).toContain("area (geo.Circle method)");
    const inventory = Buffer.from(site.bytes("objects.inv"));
    expect(inflateSync(inventory.subarray(inventory.indexOf("zlib.\n") + 6)).toString()).toContain(
      "geo.scale js:function 1 api/geo/scale.html#$ -",
    );
  });
});

test("directives place single items, and faults in a comment point into the .ts file", async () => {
  const broken =
    "/**\n * See {@link Gone}.\n *\n * :::runcode\n * const a = 1;\n * throw new Error('no');\n * :::\n * @param siez - Wrong.\n */\nexport function f(size: { of(a: 1): 2 }): void {}";
  const text = "::autofunction[f]\n:::autoclass[geo.Circle]{members=radius}\nMore.\n:::\n::autofunction[g]";
  const site = await buildApi({ "index.md": text, "../src/scale.ts": broken });
  expect(site.messages).toEqual([
    expect.stringMatching(
      /^\.\.\/src\/scale.ts:2:8: warning: There is no JavaScript object "Gone".*\nindex.md:1:1: note/,
    ),
    expect.stringMatching(/^\.\.\/src\/scale.ts:6:\d+: error: .*no/),
    expect.stringMatching(
      /^\.\.\/src\/scale.ts:8:4: warning: The signature has no parameter "siez". Did you mean "size"\?/,
    ),
    expect.stringMatching(/^index.md:5:1: error: The API has no item "g"/),
  ]);
  expect(textsOf(site.tree(), "signature")).toEqual([
    "function f(size: { of(a: 1): 2 }): void",
    "class Circle implements Shape",
    "readonly radius: number",
  ]);
});

test("a syntax error or a missing entry point is an error that says where", async () => {
  expect((await buildApi({ "index.md": "", "../src/scale.ts": "\nexport function (" })).messages).toEqual([
    expect.stringContaining("The API cannot be extracted: ../src/scale.ts:2:"),
  ]);
  expect((await buildApi({ "index.md": "" }, { entryPoints: { geo: "gone.ts" } })).messages).toEqual([
    expect.stringContaining('there is no file "gone.ts"'),
  ]);
});

test("a base is seen through Omit and its like, and a getter with no setter is read-only", async () => {
  const site = await buildApi({
    "index.md": "::automodule[geo]",
    "../src/index.ts": `export interface Box { width: number; height: number }
      export interface Strip extends Partial<Omit<Box, "height">> {}
      export class Rod {
        get mass(): number { return 1; }
        get size(): number { return 1; }
        set size(value: number) {}
      }`,
  });
  expect(select(site.tree(), "image")[0]?.alt).toBe("Inheritance: Strip ← Box");
  expect(textsOf(site.tree(), "signature").slice(0, 4)).toEqual([
    "class Rod",
    "constructor()",
    "readonly mass: number",
    "size: number",
  ]);
});

test("an export keeps its short name when a member shares it", async () => {
  const site = await buildApi({
    "index.md": ":api[trim]\n\n::automodule[geo]",
    "../src/index.ts": "export interface Options { trim: boolean }\nexport function trim(): void {}",
  });
  expect(site.messages).toEqual([]);
  expect(select(site.tree(), "xref")[0]).toMatchObject({ anchor: "geo.trim" });
});

const CONFIG = `import { apidoc } from "shedu/apidoc"; import { runcode } from "shedu/runcode";
  export default { plugins: [apidoc({ entryPoints: ${JSON.stringify(entryPoints)}, pages: "api", groupBy: "source" }), runcode()] }`;

test("an edit to one module redoes its page and the indexes, and equals a clean build", async () => {
  const site = project({ ...LIBRARY, "index.md": "", "shedu.config.ts": CONFIG });
  await build({ source: site.source });
  expect((await build({ source: site.source })).redone).toEqual([]);
  const { read } = await rebuild(site, {
    "../src/scale.ts": LIBRARY["../src/scale.ts"].replace("Scales", "Resizes"),
  });
  expect(read.filter((page) => !page.startsWith("api/all-"))).toEqual(["api/index", "api/geo/scale"]);
  expect(site.page("api/geo/scale")).toContain("Resizes");
});

test("while watching, an edit to a function updates its page and the examples that import it", async () => {
  const site = project({ ...LIBRARY, "index.md": "", "shedu.config.ts": CONFIG });
  const watcher = await watch({ source: site.source });
  onTestFinished(() => watcher.close());
  site.write({
    "../src/shapes/index.ts": LIBRARY["../src/shapes/index.ts"]
      .replace("return 3", "return 25")
      .replace("A disc", "A round thing"),
  });
  await expect.poll(() => site.page("api/geo/shapes"), { timeout: 40_000 }).toContain("A round thing");
  await expect.poll(() => site.page("api/geo/scale")).toContain(">100</code>");
});
