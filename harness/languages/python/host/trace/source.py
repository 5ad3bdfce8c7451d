"""What a trace needs to know of the source: what could run, and what outlives a call."""
from __future__ import annotations

import ast
from typing import Any, Iterator, NamedTuple, Sized, Union

from ..channel import Message

Function = Union[ast.FunctionDef, ast.AsyncFunctionDef]
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
SILENT = (ast.Global, ast.Nonlocal, ast.Pass, ast.Try, ast.ClassDef)
JUMPS = {ast.Return: "return", ast.Break: "break", ast.Continue: "continue", ast.Raise: "throw"}


class Lasting(NamedTuple):
    """A global, a class attribute or a default argument."""

    name: str
    line: int
    # An expression that gives its value, among the module's names.
    path: str


def spans_in(tree: ast.Module, file: str) -> list[Message]:
    functions = [each for each in ast.walk(tree) if isinstance(each, FUNCTIONS)]
    statements = {each for function in functions for each in ast.walk(function)}
    return [
        {"type": _type_of(each), "file": file, "line": each.lineno, "last": each.end_lineno}
        | _names_in(each)
        | _ways_on(each)
        for each in ast.walk(tree)
        if each in statements and isinstance(each, ast.stmt) and not _is_silent(each)
    ]


def _type_of(statement: ast.stmt) -> str:
    if isinstance(statement, FUNCTIONS):
        return "function"
    if isinstance(statement, (ast.For, ast.While)):
        return "loop"
    return "branch" if isinstance(statement, ast.If) else "statement"


def _ways_on(statement: ast.stmt) -> Message:
    if isinstance(statement, ast.If) and statement.orelse:
        return {"otherwise": statement.orelse[0].lineno}
    return {"jump": JUMPS[type(statement)]} if type(statement) in JUMPS else {}


def _locals_of(function: Function) -> list[str]:
    nodes: list[ast.AST] = [*function.body]
    for node in nodes:
        nodes.extend(() if isinstance(node, FUNCTIONS) else ast.iter_child_nodes(node))
    shared = [each for each in nodes if isinstance(each, (ast.Global, ast.Nonlocal))]
    outer = {name for each in shared for name in each.names}
    names = [each for each in nodes if isinstance(each, ast.Name)]
    return sorted({each.id for each in names if isinstance(each.ctx, ast.Store)} - outer)


def _names_in(statement: ast.stmt) -> Message:
    """The variables that it sets and reads, apart from the statements inside it."""
    parts = [each for each in ast.iter_child_nodes(statement) if not isinstance(each, ast.stmt)]
    nodes = [node for part in parts for node in ast.walk(part)]
    parameters = {each.arg for each in nodes if isinstance(each, ast.arg)}
    if isinstance(statement, FUNCTIONS):
        return {"sets": sorted(parameters), "uses": [], "declares": _locals_of(statement)}
    loops = [each for each in nodes if isinstance(each, ast.comprehension)]
    hidden = parameters.union(*(bound_by(each.target) for each in loops))
    names = [each for each in nodes if isinstance(each, ast.Name) and each.id not in hidden]
    return {
        "sets": [each.id for each in names if isinstance(each.ctx, ast.Store)],
        "uses": [each.id for each in names if isinstance(each.ctx, ast.Load)],
        "mentions": [each.attr for each in nodes if isinstance(each, ast.Attribute)],
    }


def bound_by(node: ast.AST) -> set[str]:
    """The variables that a target or an assignment gives values to."""
    names = [each for each in ast.walk(node) if isinstance(each, ast.Name)]
    return {each.id for each in names if isinstance(each.ctx, ast.Store)}


def _is_silent(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.Expr):
        return isinstance(statement.value, ast.Constant)
    is_declaration = isinstance(statement, ast.AnnAssign) and statement.value is None
    return is_declaration or isinstance(statement, SILENT)


def return_lines(tree: ast.Module) -> set[int]:
    returns = [each for each in ast.walk(tree) if isinstance(each, (ast.Return, ast.Lambda))]
    return {n for each in returns for n in range(each.lineno, (each.end_lineno or 0) + 1)}


def lasting_in(body: list[ast.stmt], prefix: str = "") -> Iterator[Lasting]:
    for each in body:
        if isinstance(each, ast.ClassDef):
            yield from lasting_in(each.body, f"{prefix}{each.name}.")
        elif isinstance(each, FUNCTIONS):
            yield from _defaults_of(each, prefix + each.name)
            for decorator in each.decorator_list:
                path = f"{prefix}{each.name}.cache_info().currsize"
                yield Lasting(f"the cache of {each.name}", decorator.lineno, path)
        elif isinstance(each, (ast.Assign, ast.AnnAssign)):
            yield from (Lasting(prefix + n, each.lineno, prefix + n) for n in bound_by(each))


def _defaults_of(function: Function, path: str) -> Iterator[Lasting]:
    arguments = function.args
    for back, default in enumerate(reversed(arguments.defaults), 1):
        name = [*arguments.posonlyargs, *arguments.args][-back].arg
        yield Lasting(name, default.lineno, f"{path}.__defaults__[-{back}]")


def value_of(lasting: Lasting, names: dict[str, Any]) -> object:
    try:
        return eval(lasting.path, names)
    except Exception:
        return None


def fingerprint(value: object) -> object:
    """Changes when a variable is set, or when a table grows or shrinks."""
    return id(value), isinstance(value, Sized) and not isinstance(value, type) and len(value)
