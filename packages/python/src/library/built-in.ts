import source from "../../assets/built_in.py";
import type { Module } from "../model/definitions.js";
import { moduleOf } from "../model/module.js";
import type { ParsePython } from "../syntax/parser.js";

export const builtInModule = (parse: ParsePython): Module =>
  moduleOf("builtins", false, [{ file: undefined, syntax: parse(source) }]);

const SYSTEM_ERROR = /^builtins\.(OS|IO|Environment|Connection\w*|Timeout|Permission|File\w+)Error$/;
export const EXCEPTION =
  /(Error|Exception|ExceptionGroup|Warning|\.StopIteration|\.KeyboardInterrupt|\.SystemExit|^socket\.(error|timeout))$/;

/** The class of the built-in module that has the members of a class with no source. */
export function standInFor(name: string): string {
  if (EXCEPTION.test(name)) return SYSTEM_ERROR.test(name) ? "OSError" : "BaseException";
  if (/^_?io\./.test(name)) return "IOBase";
  if (/\.(NamedTuple|namedtuple)$/.test(name)) return "tuple";
  return /^_?collections\.defaultdict$/.test(name) ? "dict" : name.replace(/^builtins\./, "");
}
