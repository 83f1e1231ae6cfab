import { execFileSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { cachedSite, example, logs, needPython, PYTHON, show } from "./examples.js";

const python = (code: string, options = "") => example("python", code, options);

describe("Python examples", () => {
  test.beforeEach((context) => void needPython(context));

  test("leave nothing for the next one", async () => {
    const look = `import builtins, json, os, signal, sys, threading
print("counter" in sys.modules, hasattr(builtins, "leak"), json.dumps(1), os.getenv("LEAK"), os.listdir("."),
  os.path.exists("../leak"), oct(os.umask(0o22)) == "0o77", os.get_blocking(1), threading.active_count(),
  signal.getsignal(signal.SIGUSR1) == signal.SIG_IGN, os.path.exists("/proc/self/fd/50"))
import counter; print(counter.bump())`;
    const spoil = `import builtins, counter, json, os, signal
counter.bump(); builtins.leak = 1; os.environ["LEAK"] = "1"; os.umask(0o77); os.dup2(0, 50)
for name in ("leak", "../leak"): open(name, "w").close()
os.chdir("/"); os.set_blocking(1, False); signal.signal(signal.SIGUSR1, signal.SIG_IGN); json.leak = 1`;
    const counter = "print('imported')\ncount = 0\ndef bump():\n  global count\n  count += 1\n  return count";
    const site = await show(python(look) + python(spoil) + python(look), { "counter.py": counter });
    const clean = "False False 1 None [] False False True 1 False False\nimported\n1";
    expect([site.messages, site.outputs]).toEqual([[], [clean, "imported", clean]]);
  });

  test("draw different random numbers, and end as a program does", async () => {
    const draw = python("import random; print(random.random())");
    const ending = `import atexit
class Last:
    def __del__(self): print("collected")
last = Last(); atexit.register(print, "at exit")
file = open(__WD__ + "/unclosed.txt", "w"); file.write("flushed")`;
    const { outputs } = await show(
      draw + draw + python(ending) + python('print(open(__WD__ + "/unclosed.txt").read())'),
    );
    expect(outputs[0]).not.toBe(outputs[1]);
    expect(outputs.slice(2)).toEqual(["at exit\ncollected", "flushed"]);
  });

  test("have their own variables, even those that Python reads as it starts", async () => {
    const look = "import os, sys; print(sys.flags.optimize, os.getenv('A'))";
    const { outputs } = await show(python(look) + python(look, 'env="PYTHONOPTIMIZE=1 A=1"') + python(look));
    expect(outputs).toEqual(["0 None", "1 1", "0 None"]);
  });

  test("take their descendants with them, before the next one starts", async () => {
    const leave = `import os, time
if os.fork() == 0:
    os.setsid()
    if (id := os.fork()) == 0: time.sleep(300)
    print(id, file=open(__WD__ + "/id", "w"), flush=True); os._exit(0)
os.wait()`;
    const look = `import subprocess
state = subprocess.run(["ps", "-o", "stat=", "-p", open(__WD__ + "/id").read().strip()], capture_output=True)
print(state.stdout.strip()[:1] in (b"", b"Z"))`;
    expect((await show(python(leave) + python(look))).outputs).toEqual(["True"]);
  });

  test("keep their limits, and one that passes a limit or dies does not harm the next", async () => {
    const faults = [
      python("while True: pass", "timeout=0.3"),
      python("while True: print('line')"),
      python("import os; os.kill(os.getpid(), 9)"),
      python("import os; os.kill(os.getppid(), 9); os._exit(0)"),
    ];
    const site = await show(
      faults.map((fault) => fault + python("print('next')")).join(""),
      {},
      { outputLimit: 1000 },
    );
    const causes = ["[example-timeout]", "[output-limit]", "exit status 137", "exit status 137"];
    expect(site.messages).toEqual(causes.map((cause) => expect.stringContaining(cause)));
    expect(site.outputs.filter((text) => text === "next")).toHaveLength(4);
  });

  test("each depend on the modules that they import, and on no others", async () => {
    const page = ["a", "b", "c"].map((name) =>
      python(`${logs.python(name)}\n${name === "b" ? "" : "import shared"}`),
    );
    const site = cachedSite({ "index.md": page.join(""), "shared.py": "print(1)" });
    await site.rebuild();
    expect(await site.rebuild({ "shared.py": "print(2)" })).toMatchObject({
      ran: "a c",
      outputs: ["2", "2"],
    });
  });

  test("may import a module of their own by a name that Shedu's script has used", async () => {
    const { outputs } = await show(python("import ctypes"), { "ctypes.py": "print('own')" });
    expect(outputs).toEqual(["own"]);
  });

  test("each show what Python prints as it starts", async () => {
    const site = cachedSite({ "index.md": "", "start/sitecustomize.py": "print('started')" });
    const options = `env="PYTHONPATH=${site.path("start")}"`;
    const { outputs } = await site.rebuild({
      "index.md": python("print(1)", options) + python("print(2)", options),
    });
    expect(outputs).toEqual(["started\n1", "started\n2"]);
  });

  test.runIf(process.platform === "linux")(
    "start their launcher once, and it ends with the build",
    async () => {
      const site = cachedSite({
        "shedu.config.ts": `import { runcode } from "shedu/runcode";
export default { plugins: [runcode({ python: "./launcher" })] };`,
        launcher: `#!/bin/sh\necho $$ >> "$__WD__/../runs.log"\nexec ${PYTHON.python} "$@"`,
        "index.md":
          python("a = 1", "store") +
          python("print(a)", "restore") +
          python("a = 2", "store") +
          python("print(a)", "restore"),
      });
      chmodSync(site.path("launcher"), 0o755);
      const { outputs, ran } = await site.rebuild();
      expect([outputs, ran]).toEqual([["1", "2"], expect.stringMatching(/^\d+$/)]);
      const running = () => execFileSync("ps", ["-eo", "pid=,stat="], { encoding: "utf8" });
      await expect.poll(running).not.toMatch(new RegExp(`^ *${ran} +[^Z ]`, "m"));
    },
  );
});
