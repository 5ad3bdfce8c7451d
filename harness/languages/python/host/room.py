"""Bounds on stack and memory that no right answer meets, for what a pulse would see too late."""
import sys
from contextlib import suppress
from sys import setrecursionlimit

DEFAULT_DEPTH = sys.getrecursionlimit()
SPARE_DEPTH = 20_000
DEPTH_PER_NODE = 10

SPARE_BYTES = 2**31
BYTES_PER_NODE = 4000


class Room:
    """An attempt may raise the recursion limit, but endless recursion must still end at it."""

    def __init__(self, limit_megabytes: float) -> None:
        self._limit_bytes = int(limit_megabytes * 2**20)
        self._wanted_depth = DEFAULT_DEPTH
        self._nodes = -1
        setattr(sys, "setrecursionlimit", self.set_depth)
        setattr(sys, "getrecursionlimit", lambda: self._wanted_depth)
        self.fit(100)

    def set_depth(self, depth: int) -> None:
        setrecursionlimit(min(depth, SPARE_DEPTH + DEPTH_PER_NODE * self._nodes))
        self._wanted_depth = depth

    def fit(self, nodes: int) -> None:
        """Makes room for a graph of this size."""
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
