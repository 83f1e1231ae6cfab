"""Runs a conf.py as Sphinx would, and tells Shedu its settings."""

from __future__ import annotations

import json
import os
import re
import sys
import traceback
import types

DEEPEST = 20


class Tags(set[str]):
    """Stands for the object of that name which Sphinx gives to conf.py."""

    def has(self, tag: str) -> bool:
        return tag in self


def as_data(value: object, depth: int = 0) -> object:
    if value is None or isinstance(value, (str, int)) or (isinstance(value, float) and abs(value) < float("inf")):
        return value
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, re.Pattern):
        return str(value.pattern)
    if depth < DEEPEST and isinstance(value, dict):
        return {"entries": [[str(key), as_data(item, depth + 1)] for key, item in value.items()]}
    if depth < DEEPEST and isinstance(value, (list, tuple, set, frozenset)):
        items = value if isinstance(value, (list, tuple)) else sorted(value, key=str)
        return [as_data(item, depth + 1) for item in items]
    return {}


def settings_of(file: str) -> dict[str, object]:
    del sys.path[0]
    before = list(sys.path)
    names: dict[str, object] = {"__file__": file, "tags": Tags()}
    with open(file, "rb") as source:
        exec(compile(source.read(), file, "exec"), names)
    names["sys.path"] = [folder for folder in sys.path if folder not in before]
    return {
        name: as_data(value)
        for name, value in names.items()
        if not (name.startswith("_") or callable(value) or isinstance(value, (types.ModuleType, Tags)))
    }


def main() -> None:
    # A copy, since the file may redirect its output.
    channel = open(os.dup(1), "w", encoding="utf-8")
    file = sys.argv[1]
    try:
        answer: dict[str, object] = {"type": "settings", "values": settings_of(file)}
    except BaseException as error:
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == file]
        cause = traceback.format_exception_only(type(error), error)[-1].strip()
        answer = {"type": "failure", "text": f"line {lines[-1]}: {cause}" if lines else cause}
    channel.write(f"\0shedu:{json.dumps(answer)}\n")
    channel.flush()


main()
