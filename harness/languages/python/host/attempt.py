"""One load of an attempt, and the calls to it."""
from __future__ import annotations

from contextlib import nullcontext
from itertools import chain
from operator import attrgetter
from types import FunctionType, ModuleType
from typing import Any, Callable

from .channel import Message
from .freeze import FreezableList, frozen
from .mirror import mirrors
from .nodes import Input, NodeKind
from .observe import Observer
from .world import Compiler, World


class Entry:
    """A function or a method of a module, by its dotted name."""

    def __init__(self, module: ModuleType, path: str) -> None:
        owner, _, self._name = path.rpartition(".")
        self._owner = attrgetter(owner)(module) if owner else module
        if not owner and _takes_self(getattr(module, self._name)):
            # Methods that were pasted without their class.
            loose = {name: each for name, each in vars(module).items() if _takes_self(each)}
            self._owner = type("Solution", (), loose)
        classes = getattr(self._owner, "__mro__", ())
        members = [vars(each)[self._name] for each in classes if self._name in vars(each)]
        is_static = bool(members) and isinstance(members[0], (staticmethod, classmethod))
        self._needs_instance = bool(classes) and not is_static

    def open(self) -> Any:
        """Gives a function to call. For a method, each is bound to a new instance."""
        return getattr(self._owner() if self._needs_instance else self._owner, self._name)


def _takes_self(value: object) -> bool:
    return isinstance(value, FunctionType) and value.__code__.co_varnames[:1] == ("self",)


class Attempt:
    def __init__(self, code: Message, compiled: Compiler, extras: dict[str, Any]) -> None:
        world = World(code, compiled, extras)
        self.names = vars(world.load(code["main"]))
        files = code["entries"].items()
        self.entries = {path: Entry(world.load(file), path) for path, file in files}
        node = code["node"]
        try:
            own = attrgetter(node["path"])(world.load(node["file"]))
            self.kind = NodeKind(own, node["value"], node["neighbors"])
        except (AttributeError, LookupError):
            self.kind = NodeKind(world.node_class, node["value"], node["neighbors"])

    def build(self, case: Message) -> Input:
        list_class = FreezableList if case.get("frozen") else list
        return self.kind.build(case["graph"], case.get("values"), list_class)

    def perform(
        self, clone: Callable[[Any], Any], case: Message, given: Input, brief: bool
    ) -> Message:
        start = given.nodes[case.get("start", 1) - 1] if given.nodes else None
        with frozen(self.kind.node_class, chain(*given)) if case.get("frozen") else nullcontext():
            results = [clone(start), clone(start)] if case.get("twice") else [clone(start)]
        if brief and mirrors(self.kind, case, given, results):
            return {"type": "mirrored"}
        observer = Observer(self.kind, given, links=sum(map(len, case["graph"])))
        return {"type": "returned", "observation": observer.observe(results)}
