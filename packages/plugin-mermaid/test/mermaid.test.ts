import { mermaid } from "shedu/mermaid";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";

async function drawn(source: string) {
  const site = await buildSite(
    { "index.md": `# Home\n\n\`\`\`mermaid\n${source}\n\`\`\`\n` },
    { plugins: [mermaid()] },
  );
  const file = site.files.find((path) => path.endsWith(".svg"));
  const svg = file ? site.text(file) : "";
  const edges = [...svg.matchAll(/class="edge" data-from="(.*?)" data-to="(.*?)"/g)].map(
    ([, from, to]) => `${from}>${to}`,
  );
  return { ...site, svg, edges, labels: [...svg.matchAll(/>([^<>]+)<\/text>/g)].map(([, text]) => text) };
}

test("a flowchart is read however its links are spaced, and wherever a node gets its label", async () => {
  const { messages, edges, labels } = await drawn(
    "graph LR;A-->B;B-- yes --->C & D\nC-.->港\nB[Late; label]",
  );
  expect(messages).toEqual([]);
  expect(edges).toEqual(["A>B", "B>C", "B>D", "C>_28207"]);
  expect(labels).toEqual(expect.arrayContaining(["Late; label", "yes", "港"]));
});

test.for([
  "sequenceDiagram\nautonumber\nparticipant A as Ann\nA->>B: Hello\nactivate B\nrect rgb(0,0,0)\nloop daily\nB-->>A: Hi\nend\nend\nNote over A: waits",
  'stateDiagram-v2\ndirection LR\n[*] --> Idle\nstate "At work" as Busy\nIdle --> Busy: start',
  "classDiagram\nAnimal <|-- Duck\nPond o-- Duck\nclass Duck {\n<<bird>>\n+swim(int far) bool\n}",
  'erDiagram\nSHIP ||--o{ CREW : "takes on"\nSHIP {\nstring name PK\n}',
  'xychart-beta\ntitle "Tides"\nx-axis [Mon, Tue]\ny-axis "Metres" 0 --> 7\nbar [3, 5]',
])("%j is drawn in plain colours, and asks for no font", async (source) => {
  const { messages, svg } = await drawn(source);
  expect(messages).toEqual([]);
  expect(svg).toContain("</text>");
  expect(svg).not.toMatch(/var\(|color-mix|@import|googleapis/);
});

test("a kind that cannot be drawn gets a warning, and shows its source", async () => {
  const { messages, main, svg } = await drawn('%% shares\npie\n"Salt": 3');
  expect(messages).toEqual([expect.stringMatching(/^index.md:5:1: warning: Mermaid: "pie" cannot be drawn/)]);
  expect(main()).toContain("Salt");
  expect(svg).toBe("");
});

test.for(["graph TD\nA --> B\nB[oops --> C", "stateDiagram\nA --> B\nnote left of A: careful"])(
  "a statement that is left out of %j is reported at its line, and the source stays",
  async (source) => {
    const { messages, main, edges } = await drawn(source);
    expect(messages).toEqual([expect.stringMatching(/^index.md:6:1: warning: .* is not drawn/)]);
    expect(edges).toEqual(["A>B"]);
    expect(main()).toContain("<details>");
  },
);

test("the directive takes a file and a caption, and a code block stays code", async () => {
  const files = {
    "index.rst":
      "Home\n====\n\n.. mermaid:: flow.mmd\n   :caption: The flow\n\n.. code-block:: mermaid\n\n   graph TD\n",
    "flow.mmd": "flowchart\naccDescr: Ebb leads to flood\nEbb-->Flood",
  };
  const site = await buildSite(files, { plugins: [mermaid()] });
  expect(site.messages).toEqual([]);
  expect(site.main()).toMatch(/alt="Ebb leads to flood".*The flow.*language-mermaid/s);
  const word = await buildSite(files, { plugins: [mermaid()], builder: "docx" });
  expect(word.messages).toEqual([]);
});
