"""Parses a file as it was pasted, and tells what is wrong with one that is not Python 3."""
from __future__ import annotations

import ast
import re
import sys
from typing import Iterable

JUDGES_VERSION = (3, 11)

PYTHON_2_LINE = re.compile(
    r"""(^|[:;])\s*((print|exec)\s+[\w"'\[>]|except\s[^(:]*,\s*\w+\s*:|raise\s+\w+\s*,)|\s<>\s"""
)
PYTHON_2_NAMES = {"xrange", "basestring", "has_key", "iteritems", "iterkeys", "itervalues"}
PYTHON_2_MODULES = {"Queue", "sets", "cPickle"}


class Rejected(Exception):
    """The source is not valid. The arguments are a message, the file, and a line or None."""


def parse(file: str, text: str) -> ast.Module:
    # A block in a list of a write-up is indented, and so is a method without its class.
    margin = re.search(r"^([ \t]*)[^#\s]", text, re.MULTILINE)
    if margin and margin[1]:
        text = re.sub(f"^{margin[1]}", "", text, flags=re.MULTILINE)
    try:
        tree = ast.parse(text, "<attempt>")
        compile(tree, "<attempt>", "exec", dont_inherit=True)
        return tree
    except SyntaxError as error:
        raise _rejection(error, file, text.rstrip().split("\n")) from None
    except (ValueError, RecursionError, MemoryError) as error:
        raise Rejected(f"The file does not parse: {error or 'it nests too deeply'}.", file, None)


def _rejection(error: SyntaxError, file: str, lines: list[str]) -> Rejected:
    line = min(error.lineno or 1, len(lines))
    if PYTHON_2_LINE.search(lines[line - 1]):
        return _python_2("this line is not valid in Python 3", file, line)
    message = f"The file does not parse: {error.msg.rstrip('.')}{'' if '?' in error.msg else '.'}"
    if sys.version_info < JUDGES_VERSION:
        ours, judges = (".".join(map(str, each[:2])) for each in (sys.version_info, JUDGES_VERSION))
        message += f" This is Python {ours}; the online judge has {judges}, which allows more."
    return Rejected(message, file, line)


def reject_python_2(file: str, code: Iterable[ast.AST], defined: set[str]) -> None:
    """Some of Python 2 parses, and would fail only once it is run."""
    for node in (each for root in code for each in ast.walk(root)):
        name = getattr(node, "attr", None) or getattr(node, "id", None)
        if name in PYTHON_2_NAMES and name not in defined:
            raise _python_2(f"Python 3 has no {name}", file, node.lineno)


def reject_python_2_module(error: BaseException, file: str, line: int) -> None:
    if isinstance(error, ModuleNotFoundError) and error.name in PYTHON_2_MODULES:
        raise _python_2(f"Python 3 has no module {error.name}", file, line)


def _python_2(evidence: str, file: str, line: int) -> Rejected:
    return Rejected(f"This is Python 2, and only Python 3 is judged: {evidence}.", file, line)
