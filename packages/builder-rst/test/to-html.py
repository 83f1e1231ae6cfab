"""Reads reStructuredText by page name, as JSON, and prints docutils' HTML for each page, or its first warning."""
import io
import json
import sys

from docutils.core import publish_string
from docutils.utils import SystemMessage

SETTINGS = {
    "halt_level": 2,
    "output_encoding": "unicode",
    "embed_stylesheet": False,
    "math_output": "MathJax mathjax.js",
    "warning_stream": io.StringIO(),
    "_disable_config": True,
}

pages, warnings = {}, []
for name, text in json.load(sys.stdin).items():
    try:
        pages[name] = publish_string(text, name, writer_name="html5", settings_overrides=SETTINGS)
    except SystemMessage as message:
        warnings.append(str(message))
json.dump({"pages": pages, "warnings": warnings}, sys.stdout)
