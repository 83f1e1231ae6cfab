import { createEngine } from "./search/engine.js";

Object.assign(document.currentScript ?? {}, { payload: createEngine });
