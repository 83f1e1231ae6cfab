/*! Includes MiniSearch, copyright Luca Ongaro, under the MIT licence. */
import { createEngine } from "./search/engine.js";

Object.assign(document.currentScript ?? {}, { payload: createEngine });
