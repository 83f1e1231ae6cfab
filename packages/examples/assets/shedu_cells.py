"""Runs an example as Jupyter runs a cell."""

from __future__ import annotations

import ast
import base64
import io
import os
import sys
from importlib import import_module, util
from typing import Any

from shedu_inputs import send

TEXTS = {"_repr_html_": "html", "_repr_markdown_": "markdown", "_repr_latex_": "latex"}


def send_image(content: bytes) -> None:
    path = os.path.join(os.path.dirname(__file__), f"figure-{os.urandom(8).hex()}")
    with open(path, "wb") as file:
        file.write(content)
    send("figure", path=path)


def representation(value: object, method: str) -> Any:
    found = None if isinstance(value, type) else getattr(value, method, None)
    result = found() if callable(found) else None
    return result[0] if isinstance(result, tuple) else result


def display(*values: Any, **_: object) -> None:
    for value in values:
        texts = ((format, representation(value, method)) for method, format in TEXTS.items())
        if type(value).__name__ == "Figure" and hasattr(value, "savefig"):
            image = io.BytesIO()
            value.savefig(image, format="png", bbox_inches="tight", metadata={"Software": None})
            send_image(image.getvalue())
            import_module("matplotlib.pyplot").close(value)
        elif svg := representation(value, "_repr_svg_"):
            send_image(svg.encode())
        elif shown := next((pair for pair in texts if isinstance(pair[1], str)), None):
            send("display", format=shown[0], text=shown[1])
        elif png := representation(value, "_repr_png_"):
            send_image(base64.b64decode(png) if isinstance(png, str) else png)
        else:
            print(repr(value))


def show(*_: object, **__: object) -> None:
    if pyplot := sys.modules.get("matplotlib.pyplot"):
        display(*(pyplot.figure(number) for number in pyplot.get_fignums()))


def run_cell(source: str, name: str, scope: dict[str, object]) -> None:
    """The last expression is shown, unless it ends with a semicolon. Then so are the figures that are open."""
    os.environ["MPLBACKEND"] = "module://shedu_backend"
    scope.setdefault("display", display)
    if "IPython" in source and util.find_spec("IPython"):
        setattr(import_module("IPython.display"), "display", display)
    tree = ast.parse(source, name)
    last = tree.body[-1] if tree.body else None
    shown = last.value if isinstance(last, ast.Expr) and not source.rstrip().endswith(";") else None
    if shown:
        tree.body.pop()
    exec(compile(tree, name, "exec", dont_inherit=True), scope)
    if shown and (value := eval(compile(ast.Expression(shown), name, "eval", dont_inherit=True), scope)) is not None:
        display(value)
    show()
