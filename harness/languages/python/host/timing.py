"""Times clones of one staged input."""
from __future__ import annotations

import gc
from itertools import repeat
from time import perf_counter_ns
from typing import Any, Callable

from .attempt import Attempt
from .channel import Message
from .nodes import Graph

WEIGHED_CLONES = 50


class TimingSlot:
    """An entry and the input that it is timed on. With no entry named, the floor is timed."""

    def __init__(self, attempt: Attempt, entry: str | None, graph: Graph) -> None:
        self._attempt = attempt
        self._given = attempt.build({"graph": graph})
        self._inputs = self._given.nodes
        floor = _floor(attempt.kind.node_class, graph) if entry is None else None
        self._open = attempt.entries[entry].open if entry else lambda: floor
        self._nanoseconds = float("inf")
        # The collector's passes are part of a clone's cost, but not those over the host's objects.
        gc.collect()
        gc.freeze()

    def time(self, seconds: float) -> Message:
        open_entry = self._open
        start, calls, spent = self._inputs[0], 0, 0
        while calls == 0 or spent < seconds * 0.8e9:
            count = max(1, int((seconds * 1e9 - spent) / self._nanoseconds))
            began = perf_counter_ns()
            for _ in repeat(None, count):
                open_entry()(start)
            spent += perf_counter_ns() - began
            calls += count
            self._nanoseconds = max(1, spent / calls)
        return {"type": "timed", "nanoseconds": self._nanoseconds}

    def weigh(self) -> Message:
        """Python keeps no count of what was allocated and freed again."""
        import tracemalloc

        open_entry = self._open
        tracemalloc.start()
        copies = [open_entry()(self._inputs[0]) for _ in range(WEIGHED_CLONES)]
        gc.collect()
        retained = tracemalloc.get_traced_memory()[0] // len(copies)
        tracemalloc.stop()
        return {"type": "weighed", "allocated": None, "retained": retained}

    def vet(self, case: Message) -> Message:
        for node, row in zip(self._inputs, case["graph"]):
            getattr(node, self._attempt.kind.neighbors)[:] = [self._inputs[n - 1] for n in row]
        open_entry = self._open
        return self._attempt.perform(lambda node: open_entry()(node), case, self._given, brief=True)


def _floor(node_class: type, graph: Graph) -> Callable[[Any], Any]:
    """The least that any clone must do: make the nodes and link them, knowing where each one is."""
    rows = [[number - 1 for number in row] for row in graph]
    values = range(1, len(graph) + 1)

    def floor(_: object) -> object:
        nodes = [node_class(value) for value in values]
        for node, row in zip(nodes, rows):
            neighbors = node.neighbors
            for index in row:
                neighbors.append(nodes[index])
        return nodes[0]

    return floor
