// What examples add to a cold build, against starting their interpreter as many times.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { measure, median, shedu } from "./measure.js";

const PAGES = 12;
const EXAMPLES = 120;

interface Row {
  name: string;
  language: "ts" | "python";
  /** What starts the interpreter and does nothing. */
  bare: string[];
  line(index: number): string;
  /** The interpreter that the config names. */
  python?: string;
}

function rows(): Row[] {
  const python = execFileSync("python3", ["-c", "import sys; print(sys.executable)"], {
    encoding: "utf8",
  }).trim();
  const node = { language: "ts", bare: [process.execPath, "-e", "0"] } satisfies Partial<Row>;
  const inPython = {
    language: "python",
    bare: [python, "-c", "pass"],
    line: (index) => `import shapes; print(shapes.area(${index}))`,
  } satisfies Partial<Row>;
  const imports = 'import { area } from "./shapes.js";';
  return [
    { ...node, name: "TypeScript", line: (index) => `${imports} console.log(area(${index}));` },
    {
      ...node,
      name: "TypeScript that uses Node's API",
      line: (index) => `${imports} process.stdout.write(String(area(${index})));`,
    },
    { ...inPython, name: "Python", python },
    { ...inPython, name: "Python, as `python3` on the `PATH`" },
  ];
}

/** With `fence`, its blocks are examples. Without, they are only shown. */
function makeSite(scratch: string, { language, line, python }: Row, fence: [string, string]): string {
  const source = mkdtempSync(join(scratch, "examples"));
  const block = (index: number): string =>
    `${fence[0]}\`\`\`${language}\n${line(index)}\n\`\`\`\n${fence[1]}\n`;
  const files: Record<string, string> = {
    "shedu.config.js": `import { runcode } from "shedu/runcode";\nexport default { plugins: [runcode(${JSON.stringify({ python })})] };`,
    "shapes.ts": "export const area = (side: number): number => side * side;\n",
    "shapes.py": "def area(side):\n    return side * side\n",
    "index.md": "# Examples\n",
  };
  for (let index = 0; index < EXAMPLES; index++) {
    const name = `page${index % PAGES}.md`;
    files[name] = (files[name] ?? `# ${name}\n\n`) + block(index);
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(source, name), text);
  return source;
}

function cold(source: string): number {
  rmSync(join(source, "_build"), { recursive: true, force: true });
  return shedu(source, "-W", "-j2").seconds;
}

const startTwoAtOnce = (command: string[]): number =>
  measure(["sh", "-c", `seq ${EXAMPLES} | xargs -P2 -I{} "$@"`, "sh", ...command]).seconds;

export function compareExamples(scratch: string, rounds: number): void {
  console.log(`\n| ${EXAMPLES} examples | Added | Bare starts | Ratio |\n|---|--:|--:|--:|`);
  for (const row of rows()) {
    const run = makeSite(scratch, row, [":::runcode{showcode}\n", ":::\n"]);
    const shown = makeSite(scratch, row, ["", ""]);
    const samples = Array.from({ length: rounds }, () => ({
      added: cold(run) - cold(shown),
      bare: startTwoAtOnce(row.bare),
    }));
    const [added, bare] = [median(samples.map((one) => one.added)), median(samples.map((one) => one.bare))];
    console.log(
      `| ${row.name} | ${added.toFixed(2)} s | ${bare.toFixed(2)} s | ${(added / bare).toFixed(2)} |`,
    );
  }
}
