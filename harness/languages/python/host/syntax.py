"""Compiles a file as it was pasted, and tells what is wrong with one that is not Python 3."""
from __future__ import annotations

import __future__
import ast
import re
import sys
from types import CodeType
from typing import Callable

from .channel import Message

Rewrite = Callable[[ast.Module, str], None]

# Annotations may name what is not there yet, or what only a later Python has.
FLAGS = __future__.annotations.compiler_flag

PYTHON_2_LINE = re.compile(
    r"""(^|[:;])\s*((print|exec)\s+[\w"'\[>]|except\s[^(:]*,\s*\w+\s*:|raise\s+\w+\s*,)|\s<>\s"""
)

# The syntax that the online judge's Python has and an older one lacks.
NEWER_LINES = [
    (re.compile(r"^\s*match\b.*:\s*(#.*)?$"), "a match statement", (3, 10)),
    (re.compile(r"^\s*except\s*\*"), "except*", (3, 11)),
]


class Rejected(Exception):
    """The source is not valid. Its argument is the reply that says so."""


def compile_file(file: str, text: str, rewrite: Rewrite | None) -> CodeType:
    # A block in a list of a write-up is indented, and so is a method without its class.
    margin = re.search(r"^([ \t]*)[^#\s]", text, re.MULTILINE)
    if margin and margin[1]:
        text = re.sub(f"^{margin[1]}", "", text, flags=re.MULTILINE)
    try:
        tree = ast.parse(text, "<attempt>")
        if rewrite:
            rewrite(tree, file)
        code: CodeType = compile(tree, file, "exec", FLAGS, dont_inherit=True)
        return code
    except SyntaxError as error:
        raise Rejected(_rejection(error, file, text.rstrip().split("\n"))) from None
    except (ValueError, RecursionError, MemoryError) as error:
        cause = str(error) or "it nests too deeply"
        raise Rejected({"message": f"The file does not parse: {cause}."}) from None


def _rejection(error: SyntaxError, file: str, lines: list[str]) -> Message:
    line = min(error.lineno or 1, len(lines))
    message = f"The file does not parse: {error.msg.rstrip('.')}{'' if '?' in error.msg else '.'}"
    if PYTHON_2_LINE.search(lines[line - 1]):
        evidence = "this line is not valid in Python 3"
        message = f"This is Python 2, and only Python 3 is judged: {evidence}."
    reply = {"message": message, "syntax": error.msg, "place": {"file": file, "line": line}}
    for pattern, feature, (major, minor) in NEWER_LINES:
        if sys.version_info < (major, minor) and pattern.search(lines[line - 1]):
            remedy = f"install Python {major}.{minor} or later, or set KATA_PYTHON to one"
            reply["unavailable"] = f"it uses {feature}, which this Python lacks: {remedy}"
    return reply
