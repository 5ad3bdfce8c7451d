"""Writes down what a call has left behind. It goes by identity alone, never by == or hash."""
from __future__ import annotations

from contextlib import suppress
from typing import Any

from .channel import Message
from .describe import describe, number_or_words
from .nodes import Input, NodeKind

# A right answer holds at most three times the input's entries: the input and two copies.
BUDGET_PER_ENTRY = 4
SPARE_BUDGET = 1000

ABSENT = object()


class Observer:
    def __init__(self, kind: NodeKind, given: Input, links: int) -> None:
        inputs = given.nodes
        self._kind = kind
        self._size = len(inputs)
        self._nodes = inputs[:]
        # Holding on to each list keeps its id from being used again.
        self._lists = given.lists[:]
        self._budget = SPARE_BUDGET + BUDGET_PER_ENTRY * (len(inputs) + links)
        self._node_ids = {id(node): index for index, node in enumerate(inputs)}
        self._list_ids = {id(each): index for index, each in enumerate(self._lists)}
        self._items: dict[int, list[int | str]] = {}
        self._cut = False

    def observe(self, results: list[Any]) -> Message:
        refs = [self._node_ref(result) for result in results]
        values, list_of = [], []
        # Reading a list may add to the nodes, which makes this a breadth-first walk.
        for node in self._nodes:
            values.append(number_or_words(self._value_of(node)))
            list_of.append(self._list_ref(getattr(node, self._kind.neighbors, None)))
        return {
            "results": refs,
            "values": values,
            "listOf": list_of,
            "lists": [self._items.get(index, []) for index in range(len(self._lists))],
            "views": self._find_views(),
            "cut": self._cut,
        }

    def _value_of(self, node: object) -> object:
        value = getattr(node, self._kind.value, ABSENT)
        return getattr(node, "label", getattr(node, "val", ABSENT)) if value is ABSENT else value

    def _node_ref(self, value: object) -> int | str:
        known = self._node_ids.get(id(value))
        if known is not None:
            return known
        if not hasattr(value, self._kind.neighbors) or self._value_of(value) is ABSENT:
            return describe(value)
        index = self._node_ids[id(value)] = len(self._nodes)
        self._nodes.append(value)
        return index

    def _list_ref(self, items: object) -> int | str:
        if not isinstance(items, list):
            return describe(items)
        index = self._list_ids.setdefault(id(items), len(self._lists))
        if index == len(self._lists):
            self._lists.append(items)
        if index not in self._items:
            read = items[: self._budget]
            self._budget -= len(read)
            self._cut |= len(read) < len(items)
            known = self._node_ids.get
            self._items[index] = [known(id(each)) or self._node_ref(each) for each in read]
        return index

    def _find_views(self) -> list[int]:
        """Changes each input node's value and first neighbour for a moment, to see who follows."""
        kind, size = self._kind, self._size
        copies = self._nodes[size:]
        if all(map(kind.has_plain_fields, set(map(type, copies)))):
            return []
        before = [self._glance(node) for node in copies]
        inputs = [(node, self._value_of(node), row, row[:1]) for node, row in zip(
            self._nodes[:size], self._lists
        )]
        for index, (node, _, row, first) in enumerate(inputs):
            with suppress(AttributeError):
                row[:1] = [node] * len(first)
                object.__setattr__(node, kind.value, -1 - index)
        views = [size + at for at, node in enumerate(copies) if self._glance(node) != before[at]]
        for node, value, row, first in inputs:
            with suppress(AttributeError):
                row[:1] = first
                object.__setattr__(node, kind.value, value)
        return views

    def _glance(self, node: object) -> tuple[object, object]:
        items = getattr(node, self._kind.neighbors, None)
        first = self._node_ids.get(id(items[0])) if isinstance(items, list) and items else None
        return number_or_words(self._value_of(node)), first
