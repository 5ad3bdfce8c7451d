"""Makes code tell the recorder which objects it handles, without changing what it does."""
from __future__ import annotations

import ast
from typing import Any

HOOKS = "__kata__"

DISPLAYS = (ast.Dict, ast.Set, ast.List, ast.DictComp, ast.SetComp, ast.ListComp, ast.BinOp)


class Rewriter(ast.NodeTransformer):
    def __init__(self) -> None:
        # What each expression is assigned to.
        self._names: dict[ast.AST, str] = {}

    def visit(self, node: ast.AST) -> Any:
        # A pattern looks like an expression, but may hold no call.
        if type(node).__name__.startswith("Match") and not isinstance(node, ast.stmt):
            return node
        if isinstance(node, ast.Assign):
            self._name(node.targets[-1], node.value)
        elif isinstance(node, ast.AnnAssign) and node.value:
            self._name(node.target, node.value)
        reports = _reports_of(node)
        wrapped = self._wrap(node)
        if isinstance(node, ast.For):
            node.body[:0] = reports
        return [wrapped, *reports] if reports and not isinstance(node, ast.For) else wrapped

    def _name(self, target: ast.expr, value: ast.expr) -> None:
        if isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple):
            for each, part in zip(target.elts, value.elts):
                self._name(each, part)
        elif isinstance(target, ast.Name) or ast.unparse(target).startswith("self."):
            self._names[value] = ast.unparse(target)

    def _wrap(self, node: ast.AST) -> ast.AST:
        holder = _holder_in(node)
        text = ast.unparse(holder) if holder else ""
        annotation = getattr(node, "annotation", None)
        if annotation:
            # A dataclass reads it as text.
            setattr(node, "annotation", None)
        self.generic_visit(node)
        if annotation:
            setattr(node, "annotation", annotation)
        if isinstance(node, (ast.Attribute, ast.Subscript)):
            is_read = isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Load)
            node.value = _hook("use", node.value, text, getattr(node, "attr") if is_read else None)
        elif isinstance(node, ast.Compare) and holder:
            node.comparators = [_hook("use", node.comparators[0], text, None)]
        elif isinstance(node, ast.AugAssign) and isinstance(node.target, ast.Name):
            target = ast.copy_location(ast.Name(node.target.id, ast.Load()), node.target)
            node.value = _hook("extend", target, node.value)
        elif isinstance(node, (ast.Call, *DISPLAYS)):
            if isinstance(getattr(node, "ctx", ast.Load()), ast.Load):
                return _hook("result", node, self._names.get(node))
        return node


def _reports_of(node: ast.AST) -> list[ast.stmt]:
    """Statements that report the variables which a statement has set, as part of its first line."""
    if isinstance(node, ast.Assign):
        targets = [*node.targets]
    elif isinstance(node, (ast.For, ast.AugAssign, ast.AnnAssign)) and getattr(node, "value", True):
        targets = [node.target]
    else:
        return []
    reports: list[ast.stmt] = []
    for target in targets:
        targets.extend(getattr(target, "elts", ()))
        owner = target.value if isinstance(target, ast.Attribute) else None
        if isinstance(target, ast.Name) or (isinstance(owner, ast.Name) and owner.id == "self"):
            name = ast.unparse(target)
            reports.append(ast.parse(f"{HOOKS}.assigned({name!r}, {name})").body[0])
            for part in ast.walk(reports[-1]):
                ast.copy_location(part, target)
    return reports


def _holder_in(node: ast.AST) -> ast.expr | None:
    """The x of x.a, x[i] and i in x."""
    if isinstance(node, (ast.Attribute, ast.Subscript)):
        return node.value
    if isinstance(node, ast.Compare) and len(node.ops) == 1:
        return node.comparators[0] if isinstance(node.ops[0], (ast.In, ast.NotIn)) else None
    return None


def _hook(name: str, value: ast.AST, *rest: ast.AST | str | None) -> ast.Call:
    arguments = [each if isinstance(each, ast.AST) else ast.Constant(each) for each in rest]
    hook = ast.Attribute(ast.Name(HOOKS, ast.Load()), name, ast.Load())
    call = ast.copy_location(ast.Call(hook, [value, *arguments], []), value)
    return ast.fix_missing_locations(call)
