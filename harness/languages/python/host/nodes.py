"""Builds inputs, of the file's own node class if it has one."""
from __future__ import annotations

from contextlib import suppress
from types import MemberDescriptorType
from typing import Any, Callable, NamedTuple, Sequence

Graph = list[list[int]]

# The ways in which a node class may want to be called with a value.
CONSTRUCTORS: list[Callable[[Any, Sequence[int]], list[Any]]] = [
    lambda node_class, values: [node_class(value) for value in values],
    lambda node_class, values: [node_class(value, []) for value in values],
    lambda node_class, values: [node_class() for _ in values],
]


class Input(NamedTuple):
    nodes: list[Any]
    # Those that the nodes had before the call.
    lists: list[Any]


class NodeKind:
    """A node class, and what it calls its two fields."""

    def __init__(self, node_class: type, value: str, neighbors: str) -> None:
        """Raises LookupError for a class that is not a node's."""
        self.node_class, self.value, self.neighbors = node_class, value, neighbors
        if node_class.__hash__ is None:
            # A class with its own __eq__ cannot be a key, but the online judge's nodes can.
            members = {"__hash__": object.__hash__, "__slots__": ()}
            self.node_class = type(node_class.__name__, (node_class,), members)
        for self._construct in CONSTRUCTORS:
            with suppress(Exception):
                [sample] = self._construct(self.node_class, [1])
                if hasattr(sample, value) and hasattr(sample, neighbors):
                    return
        raise LookupError(node_class)

    def build(self, graph: Graph, values: list[int] | None, list_class: type = list) -> Input:
        numbers = values or range(1, len(graph) + 1)
        nodes = self._construct(self.node_class, numbers)
        by_number = [None, *nodes].__getitem__
        lists = [list_class(map(by_number, row)) for row in graph]
        assign = setattr if self.has_plain_fields(self.node_class) else _force
        for node, number, neighbors in zip(nodes, numbers, lists):
            assign(node, self.value, number)
            assign(node, self.neighbors, neighbors)
        return Input(nodes, [getattr(node, self.neighbors) for node in nodes])

    def has_plain_fields(self, node_class: type) -> bool:
        """Whether no code of the class's has a say in reading or writing the two fields."""
        hooks = {"__getattr__", "__getattribute__", "__setattr__", self.value, self.neighbors}
        return all(
            isinstance(vars(each)[name], (int, MemberDescriptorType))
            for each in node_class.__mro__[:-1]
            for name in hooks.intersection(vars(each))
        )


def _force(node: object, field: str, value: object) -> None:
    try:
        object.__setattr__(node, field, value)
    except AttributeError:
        # A property with no setter shows what the constructor has made.
        if isinstance(value, list):
            getattr(node, field)[:] = value
