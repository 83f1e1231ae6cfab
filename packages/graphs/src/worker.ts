// The thread that draws one graph. Nothing but the end of its thread can stop a layout.
import { parentPort, workerData } from "node:worker_threads";
import { draw } from "./draw.js";

parentPort?.postMessage(await draw(workerData.dot, workerData.layout));
