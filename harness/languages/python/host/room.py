"""Bounds on stack and memory that no right answer meets, for what a pulse would see too late."""
from __future__ import annotations

import sys
from contextlib import suppress
from sys import setrecursionlimit

# Recursion through C takes the thread's own stack. Windows allows a thread no more than this.
STACK_BYTES = 255 * 2**20

DEFAULT_DEPTH = sys.getrecursionlimit()

# On a graph of the kata's size, right code may recurse once for each entry of a neighbour list.
MOST_LEGAL_NODES = 100
MOST_LEGAL_LINKS = MOST_LEGAL_NODES**2
DEPTH_PER_LINK = 8

# An attempt may raise the limit this far and no further, so that endless recursion still meets it.
SPARE_DEPTH = 20_000
DEPTH_PER_NODE = 10

SPARE_BYTES = 2**31
BYTES_PER_NODE = 4000


class Room:
    """Keeps the recursion limit, and on Linux the memory limit, in step with the graphs."""

    def __init__(self, limit_megabytes: float) -> None:
        self._limit_bytes = int(limit_megabytes * 2**20)
        self._wanted_depth = DEFAULT_DEPTH
        self._extra_depth = 0
        self._nodes = -1
        setattr(sys, "setrecursionlimit", self.set_depth)
        setattr(sys, "getrecursionlimit", lambda: self._wanted_depth)
        self._fit_nodes(MOST_LEGAL_NODES)

    def reset(self) -> None:
        """Comes before a load, which starts at Python's default limit."""
        self._set_extra_depth(0)
        self.set_depth(DEFAULT_DEPTH)

    def make_room_for(self, graph: list[list[int]]) -> None:
        """A graph beyond the kata's size gets no extra depth: it tests the usual stack."""
        if len(graph) > MOST_LEGAL_NODES:
            self._fit_nodes(len(graph))
            self._set_extra_depth(0)
            return
        extra = DEPTH_PER_LINK * min(sum(map(len, graph)), MOST_LEGAL_LINKS)
        if extra > self._extra_depth:
            self._set_extra_depth(extra)

    def set_depth(self, depth: int) -> None:
        """Stands in for sys.setrecursionlimit. An attempt that lowers the limit is held to it."""
        limit = min(depth, SPARE_DEPTH + DEPTH_PER_NODE * self._nodes)
        setrecursionlimit(limit + self._extra_depth if depth >= DEFAULT_DEPTH else limit)
        self._wanted_depth = depth

    def _set_extra_depth(self, extra: int) -> None:
        _move_c_recursion_limit(extra - self._extra_depth)
        self._extra_depth = extra
        self.set_depth(self._wanted_depth)

    def _fit_nodes(self, nodes: int) -> None:
        if nodes <= self._nodes:
            return
        self._nodes = nodes
        self.set_depth(self._wanted_depth)
        if sys.platform == "linux":
            import resource

            most = SPARE_BYTES + self._limit_bytes + BYTES_PER_NODE * nodes
            hard = resource.getrlimit(resource.RLIMIT_DATA)[1]
            with suppress(ValueError):
                resource.setrlimit(resource.RLIMIT_DATA, (most, hard))


def _move_c_recursion_limit(levels: int) -> None:
    """Raises or lowers the limit that Python 3.12 and 3.13 put on recursion through C, as by map.

    That limit has no setter, but leaving a level that was never entered gives one more.
    """
    if levels == 0 or sys.version_info[:2] not in ((3, 12), (3, 13)):
        return
    with suppress(ImportError, AttributeError):
        from ctypes import pythonapi

        leave, enter = pythonapi.Py_LeaveRecursiveCall, pythonapi.Py_EnterRecursiveCall
        leave.restype = None
        for _ in range(levels):
            leave()
        for _ in range(-levels):
            enter(b"")
