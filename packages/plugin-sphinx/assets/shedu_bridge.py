"""Starts Sphinx once, and serves each page from a copy of that process, so that no page leaves a trace."""

from __future__ import annotations

import json
import os
import sys
from importlib.util import find_spec
from typing import Any

from shedu_inputs import Inputs, send

Message = dict[str, Any]


class Line:
    """Shedu and Python speak in turn, so nothing is left unread when the process is copied."""

    def __init__(self, inputs: Inputs) -> None:
        self.inputs = inputs
        self.requests = open(3, encoding="utf-8")
        self.modules = 0

    def hear(self) -> Message:
        message: Message = json.loads(self.requests.readline() or os._exit(0))
        return message

    def say(self, message: Message) -> None:
        if self.modules != len(sys.modules):
            self.modules = len(sys.modules)
            self.inputs.note_modules()
        send("reply", reply=message)


def main() -> None:
    line = Line(Inputs())
    if not find_spec("sphinx"):
        return line.say({"type": "no-sphinx"})
    from shedu_application import Application, failure_of
    from shedu_session import Session

    try:
        app = Application(json.loads(sys.argv[1]))
    except (Exception, SystemExit) as error:
        return line.say(failure_of(error))
    line.say(app.offer())
    while True:
        opening = line.hear()
        child = os.fork() if hasattr(os, "fork") else 0
        if child == 0:
            return Session(app, opening["page"], opening["file"], line).serve()
        line.say({"type": "closed", "status": os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])})


if __name__ == "__main__":
    main()
