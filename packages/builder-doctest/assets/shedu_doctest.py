"""Runs the tests of one page, and tells Shedu how each went."""

from __future__ import annotations

import doctest
import io
import json
import os
import re
import sys
import textwrap
import traceback
from dataclasses import dataclass, field
from types import CodeType, TracebackType
from typing import TypedDict

from shedu_fork import REQUESTS, fork_for_each_request
from shedu_inputs import Inputs, send

CLAUSE = re.compile(r"\s*(~=|===?|!=|[<>]=?)\s*(\d+(?:\.\d+)*)(\.\*)?\s*")
# What follows the stack of an expected traceback.
RAISED = re.compile(r"Traceback \((?:most recent call|innermost) last\):\s*?\n.*?^(\w.*)", re.DOTALL | re.MULTILINE)


@dataclass
class Block:
    """A test of the page, or code from the config, which has no index."""

    kind: str
    code: str
    index: int | None = None
    groups: list[str] = field(default_factory=list)
    flags: list[str] = field(default_factory=list)
    skipif: str | None = None
    pyversion: str | None = None

    def say(self, kind: str, text: str = "", line: int = 0) -> None:
        send(kind, test=self.index, line=line, text=text)


class Job(TypedDict):
    paths: list[str]
    setup: str
    cleanup: str
    flags: list[str]
    outputLimit: int


def indented(text: str) -> str:
    return textwrap.indent(text.rstrip("\n"), "    ") + "\n"


def stack_of(error: BaseException) -> str:
    """A traceback from the example's own frame on."""
    frame = error.__traceback__
    while frame and frame.tb_frame.f_code.co_filename in (doctest.__file__, __file__):
        frame = frame.tb_next
    return indented("".join(traceback.format_exception(type(error), error, frame)))


def allows_version(clause: str) -> bool:
    match = CLAUSE.fullmatch(clause)
    if not match:
        raise ValueError(f'"{clause.strip()}" is no condition on a version, such as ">= 3.12"')
    sign, wanted, own = match[1], tuple(map(int, match[2].split("."))), sys.version_info[:3]
    padded = (*wanted, 0, 0)[: max(3, len(wanted))]
    if sign == "~=":
        return own >= padded and own[: len(wanted) - 1] == wanted[:-1]
    is_equal = own[: len(wanted)] == wanted if match[3] else own == padded
    if sign == "!=":
        return not is_equal
    return ("=" in sign and is_equal) or ("<" in sign and own < padded) or (">" in sign and own > padded)


def flags_of(block: Block) -> dict[int, bool]:
    """They are looked up late, since set-up code may register its own."""
    flags: dict[int, bool] = {}
    for word in block.flags:
        if word[0] in "+-" and word[1:] in doctest.OPTIONFLAGS_BY_NAME:
            flags[doctest.OPTIONFLAGS_BY_NAME[word[1:]]] = word[0] == "+"
        else:
            block.say("flaw", f'"{word}" is not "+" or "-" and then a flag of doctest.')
    return flags


class Runner(doctest.DocTestRunner):
    """One for the page, so that a stream which set-up code keeps is still the one that is captured."""

    def __init__(self, job: Job) -> None:
        super().__init__(verbose=False)
        self.job = job
        self.block = Block("testsetup", "")
        self.has_failed = False
        self.count = 0
        self.group = self.name = "default"
        # doctest compiles one statement at a time, and has no option for whole programs.
        setattr(doctest, "compile", self.compile)

    def compile(self, source: str, name: str, mode: str, flags: int, dont_inherit: bool) -> CodeType:
        is_program = self.block.kind != "doctest" and name.startswith(f"<doctest {self.name}[")
        code: CodeType = compile(source, name, "exec" if is_program else mode, flags, dont_inherit)
        return code

    def examine(self, block: Block, examples: list[doctest.Example], names: dict[str, object]) -> bool:
        self.block, self.has_failed, self.count = block, False, self.count + 1
        # The config's own set-up may yet register one of them.
        named = [f"+{name}" for name in self.job["flags"] if block.index is not None]
        defaults = flags_of(Block("", "", flags=named))
        for example in examples:
            example.options = {**defaults, **example.options}
        # A name of its own keeps a traceback's lines right, but a page may expect the name that Sphinx gives.
        is_named = any(f"<doctest {self.group}[" in example.want for example in examples)
        self.name = self.group if is_named else f"block {self.count}"
        test = doctest.DocTest(examples, {}, self.name, None, 0, None)
        test.globs = names
        self.run(test, clear_globs=False)
        return not self.has_failed

    def report_start(self, out: object, test: doctest.DocTest, example: doctest.Example) -> None:
        self.block.say("start", line=example.lineno)
        if not isinstance(sys.stdout, io.StringIO):
            return
        stream: io.StringIO = sys.stdout
        limit = self.job["outputLimit"]

        def write(text: str) -> int:
            if stream.tell() + len(text) > limit:
                self.fail(example, f"printed more than {limit} characters, so the page's later tests were not run", "")
                finish()
            return io.StringIO.write(stream, text)

        setattr(stream, "write", write)

    def report_success(self, out: object, test: doctest.DocTest, example: doctest.Example, got: str) -> None:
        if self.block.kind in ("doctest", "testcode"):
            send("passed")

    def report_failure(self, out: object, test: doctest.DocTest, example: doctest.Example, got: str) -> None:
        own = re.sub(rf'  File "{re.escape(doctest.__file__)}", .*\n(    .*\n)*', "", got)
        difference = doctest.OutputChecker().output_difference(example, own, self.optionflags)
        self.fail(example, "does not give the output that is expected", difference)

    def report_unexpected_exception(
        self,
        out: object,
        test: doctest.DocTest,
        example: doctest.Example,
        exc_info: tuple[type[BaseException], BaseException, TracebackType],
    ) -> None:
        expected = f"Expected:\n{indented(example.want)}" if example.want else "Expected nothing\n"
        self.fail(example, f"raised {exc_info[0].__name__}", f"{expected}Got:\n{stack_of(exc_info[1])}")

    def fail(self, example: doctest.Example, what: str, details: str) -> None:
        self.has_failed = True
        kind = self.block.kind
        noun = {"testsetup": "set-up code", "testcleanup": "clean-up code"}.get(kind, "example")
        whose = "The config's" if self.block.index is None else "This"
        sequel = " Its group was not run." if kind == "testsetup" else ""
        text = f"{whose} {noun} {what}.{sequel}\n{indented(example.source)}{details}"
        self.block.say("failure", text, example.lineno)


def applies(block: Block, job: Job) -> bool:
    try:
        if block.pyversion and not all(map(allows_version, block.pyversion.split(","))):
            return False
    except ValueError as error:
        block.say("flaw", f"{error}.")
    if not block.skipif:
        return True
    block.say("start")
    names: dict[str, object] = {}
    try:
        exec(job["setup"], names)
        is_skipped = eval(block.skipif, names)
        exec(job["cleanup"], names)
    except Exception as error:
        block.say("failure", f'The "skipif" of this block raised {type(error).__name__}.\n{stack_of(error)}')
        return False
    return not is_skipped


def session_of(block: Block) -> list[doctest.Example]:
    try:
        examples = doctest.DocTestParser().get_examples(block.code, "block")
    except ValueError as error:
        line, _, cause = str(error).removeprefix("line ").partition(" of the ")
        cause = cause.partition(" block ")[2] or str(error)
        block.say("flaw", f"This block is not run: a line {cause}.", int(line) - 1 if line.isdigit() else 0)
        return []
    flags = flags_of(block)
    for example in examples:
        example.options = {**flags, **example.options}
    return examples


def program_of(block: Block, output: Block | None = None) -> list[doctest.Example]:
    expected = output.code if output else ""
    raised = RAISED.match(expected)
    flags = {**flags_of(block), **(flags_of(output) if output else {}), doctest.DONT_ACCEPT_BLANKLINE: True}
    return [doctest.Example(block.code, expected, raised[1] if raised else None, options=flags)]


def run_group(blocks: list[Block], runner: Runner) -> None:
    names: dict[str, object] = {}
    for block in blocks:
        if block.kind == "testsetup" and not runner.examine(block, program_of(block), names):
            return
    outputs: dict[int | None, Block] = {}
    tests: list[Block] = []
    for block in blocks:
        if block.kind in ("doctest", "testcode"):
            tests.append(block)
        elif block.kind == "testoutput" and tests and tests[-1].kind == "testcode":
            outputs[tests[-1].index] = block
    for block in tests:
        examples = session_of(block) if block.kind == "doctest" else program_of(block, outputs.get(block.index))
        runner.examine(block, examples, names)
    for block in blocks:
        if block.kind == "testcleanup":
            runner.examine(block, program_of(block), names)


def run_page(blocks: list[Block], job: Job) -> None:
    for index, block in enumerate(blocks):
        if block.kind == "testoutput" and not any(other.kind == "testcode" for other in blocks[:index]):
            block.say("flaw", "This output is not checked, since no testcode comes before it.")
    chosen = [block for block in blocks if applies(block, job)]
    shared = [block for block in chosen if "*" in block.groups]
    own = [block for block in chosen if "*" not in block.groups]
    groups = list(dict.fromkeys(name for block in own for name in block.groups))
    has_shared_tests = any(block.kind in ("doctest", "testcode") for block in shared)
    before = [Block("testsetup", job["setup"])] if job["setup"] else []
    after = [Block("testcleanup", job["cleanup"])] if job["cleanup"] else []
    runner = Runner(job)
    for name in groups or (["default"] if has_shared_tests else []):
        runner.group = name
        run_group([*before, *(block for block in own if name in block.groups), *shared, *after], runner)


def finish() -> None:
    """Ends at once, whatever threads an example has left."""
    send("done")
    os._exit(0)


def main() -> None:
    fork_for_each_request()
    with open(REQUESTS, "rb") as file:
        request = json.loads(file.readline())
    sys.path[:1] = map(os.path.abspath, request["paths"])
    inputs = Inputs()
    run_page([Block(**test, index=index) for index, test in enumerate(request["tests"])], request)
    inputs.note_modules()
    finish()


main()
