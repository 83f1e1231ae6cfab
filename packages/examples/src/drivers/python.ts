import { dirname, join } from "node:path";
import { PYTHON_FORK, writePythonModules } from "@shedu/running";
import backendScript from "../../assets/shedu_backend.py";
import cellsScript from "../../assets/shedu_cells.py";
import driverScript from "../../assets/shedu_driver.py";
import { scriptName } from "../example.js";
import { settingsOf } from "../settings.js";
import { type Driver, type Workplace, withProgramFound } from "./driver.js";

const SCRIPTS = {
  backend: backendScript,
  cells: cellsScript,
  driver: driverScript,
  fork: PYTHON_FORK,
};

const check = (condition: string): string =>
  `if not (${condition}\n): raise AssertionError(${JSON.stringify(`Condition '${condition}' failed.`)})`;

export function pythonDriver({ page, scratch }: Workplace): Driver {
  return {
    command(): string[] {
      writePythonModules(scratch, SCRIPTS);
      return [...withProgramFound(settingsOf(page).python, page), join(scratch, "shedu_driver.py")];
    },
    prepare: async ({ code, conditions, isSaved, isCell, precision, sysVariable }, request, index) => ({
      request: {
        ...request,
        code: `${[code, ...conditions.map(check)].join("\n")}\n`,
        name: isSaved ? request.file : scriptName(index),
        folder: dirname(request.file),
        isCell,
        precision,
        sysVariable,
      },
    }),
    rename: (text) => text,
  };
}
