"""What a file's source says about its functions."""
from __future__ import annotations

import ast
import re
from typing import Iterator, Union

Function = Union[ast.FunctionDef, ast.AsyncFunctionDef]
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)


def names_the_kata(name: str) -> bool:
    own_name = name.rpartition(".")[2]
    return bool(re.search("(?i)clone_?graph", own_name)) and not re.search("(?i)test", name)


def bound_by(node: ast.AST) -> set[str]:
    """The names that a statement gives values to, in its own scope."""
    if isinstance(node, (*FUNCTIONS, ast.ClassDef)):
        return {node.name}
    if isinstance(node, ast.alias):
        return {node.asname or node.name.partition(".")[0]}
    if isinstance(node, ast.Name):
        return {node.id} if isinstance(node.ctx, ast.Store) else set()
    return {name for child in ast.iter_child_nodes(node) for name in bound_by(child)}


class Outline:
    def __init__(self, tree: ast.Module) -> None:
        self._tree = tree
        # By name, which for a method is Owner.name.
        self.functions: dict[str, Function] = {}
        self.redeclared: list[str] = []
        self._read(tree.body, "")
        self.mentions = {name: self._mentioned_by(name) for name in self.functions}

    def needed(self) -> set[str]:
        """The functions that could be judged, and all the names that they lead to."""
        kata = [name for name in self.functions if names_the_kata(name)]
        needed = kata or [name for name in self.functions if not re.search("(?i)test|main", name)]
        for name in needed:
            owner = name.rpartition(".")[0]
            leads = self.mentions.get(name, set()) | {owner, f"{owner or name}.__init__"}
            if name in self.functions or f"{name}.__init__" in self.functions:
                needed.extend(leads.difference(needed))
        return set(needed)

    def attributes_of(self, name: str) -> set[str]:
        """What the file takes from an object of this name."""
        return {
            each.attr
            for each in ast.walk(self._tree)
            if isinstance(each, ast.Attribute) and getattr(each.value, "id", None) == name
        }

    def _read(self, body: list[ast.stmt], prefix: str) -> None:
        seen = set()
        for each in body:
            if isinstance(each, (*FUNCTIONS, ast.ClassDef)):
                name = prefix + each.name
                # A property's setter and an overload repeat a name on purpose.
                if name in seen and not (each.decorator_list and isinstance(each, FUNCTIONS)):
                    self.redeclared.append(name)
                seen.add(name)
                if isinstance(each, FUNCTIONS):
                    self.functions[name] = each
                elif not prefix:
                    kept = self.functions.items()
                    self.functions = {k: v for k, v in kept if not k.startswith(f"{name}.")}
                    self._read(each.body, f"{name}.")

    def _mentioned_by(self, name: str) -> set[str]:
        """A method counts as mentioned by its name alone, except from within another class."""
        function, owner = self.functions[name], name.rpartition(".")[0]
        nodes = list(_walk_code(function))
        local = {each.arg for each in nodes if isinstance(each, ast.arg)}
        local.update(*(bound_by(each) for each in nodes[1:] if isinstance(each, _BINDERS)))
        free = {each.id for each in nodes if isinstance(each, ast.Name)} - local
        attributes = {each.attr for each in nodes if isinstance(each, ast.Attribute)}
        for other in self.functions:
            other_owner, _, member = other.rpartition(".")
            if member in attributes and (not owner or other_owner in (owner, *free)):
                free.add(other if other_owner or not owner else "")
        return free - {""}


_BINDERS = (*FUNCTIONS, ast.Name, ast.alias)


def _walk_code(node: ast.AST) -> Iterator[ast.AST]:
    """All that is in a node but its annotations, which are never evaluated."""
    yield node
    skipped = getattr(node, "annotation", None) or getattr(node, "returns", None)
    for child in ast.iter_child_nodes(node):
        if child is not skipped:
            yield from _walk_code(child)
