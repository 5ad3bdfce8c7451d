"""Tells a file's demo code from its solution."""
from __future__ import annotations

import ast

from .outline import FUNCTIONS, Outline, bound_by, names_the_kata

DEFINITIONS = (*FUNCTIONS, ast.ClassDef, ast.Import, ast.ImportFrom)


def actions(tree: ast.Module, needed: set[str]) -> list[ast.stmt]:
    """The statements that define nothing which the solution is known to need."""
    return [
        each
        for each in tree.body
        if not isinstance(each, DEFINITIONS)
        and not any(name in needed or names_the_kata(name) for name in bound_by(each))
    ]


def trials(statements: list[ast.stmt], outline: Outline) -> list[ast.stmt]:
    """Those that call the solution, or use what such a one has made."""
    found = []
    made: set[str] = set()
    for each in statements:
        used = {node.id for node in ast.walk(each) if isinstance(node, ast.Name)}
        if used & made or any(map(names_the_kata, _called_by(each, outline))):
            found.append(each)
            made |= bound_by(each)
    return found


def _called_by(statement: ast.stmt, outline: Outline) -> set[str]:
    """Directly, or through the file's own functions."""
    names: set[str] = set()
    bodies: list[ast.AST] = [statement]
    for body in bodies:
        for call in (each for each in ast.walk(body) if isinstance(each, ast.Call)):
            name: str = getattr(call.func, "attr", "") or getattr(call.func, "id", "")
            if name in outline.functions and name not in names:
                bodies.append(outline.functions[name])
            names.add(name)
    return names
