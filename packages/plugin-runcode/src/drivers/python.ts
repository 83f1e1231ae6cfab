import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PYTHON_INPUTS } from "@shedu/running";
import driverScript from "../../assets/shedu_driver.py";
import { scriptName } from "../example.js";
import { settingsOf } from "../settings.js";
import { type Driver, type Workplace, withProgramFound } from "./driver.js";

const check = (condition: string): string =>
  `if not (${condition}\n): raise AssertionError(${JSON.stringify(`Condition '${condition}' failed.`)})`;

export function pythonDriver({ page, scratch }: Workplace): Driver {
  const script = join(scratch, "shedu_driver.py");
  writeFileSync(script, driverScript);
  writeFileSync(join(scratch, "shedu_inputs.py"), PYTHON_INPUTS);
  return {
    command: () => [...withProgramFound(settingsOf(page).python, page), script],
    prepare: async ({ code, conditions, isSaved, precision, sysVariable }, request, index) => ({
      request: {
        ...request,
        code: `${[code, ...conditions.map(check)].join("\n")}\n`,
        name: isSaved ? request.file : scriptName(index),
        folder: dirname(request.file),
        precision,
        sysVariable,
      },
    }),
    rename: (text) => text,
  };
}
