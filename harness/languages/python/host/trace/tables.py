"""Follows the dicts, sets and queues of a traced call."""
from __future__ import annotations

from collections import deque
from itertools import islice
from typing import Any, Callable

from ..channel import Message
from .graph import NodeWatch

TABLES = (dict, set, list, deque)
MOST_FIRST_ITEMS = 101

ADDS = {"add", "append", "appendleft"}
TAKES = {"pop", "popleft"}
DROPS = {"remove", "discard"}
REARRANGES = {"clear", "sort", "reverse", "insert"}
END = -1


class Table:
    """Stands in for a table in one operation. Its steps get their name once the code gives one."""

    def __init__(
        self, table: Any, number: int, nodes: NodeWatch, emit: Callable[[Message], None]
    ) -> None:
        self.kata_name: str | None = None
        self._table = table
        self._number = number
        self._nodes = nodes
        self._emit = emit

    def kata_made(self) -> None:
        has_places = isinstance(self._table, list) and not all(self._table)
        size = {"size": len(self._table)} if has_places else {}
        self._emit({"type": "table", "table": self, "id": self._number, **size})
        if isinstance(self._table, dict):
            for key, value in islice(self._table.items(), MOST_FIRST_ITEMS):
                self._record("store", key, value=self._nodes.ref(value))
        else:
            for key in filter(None, islice(self._table, MOST_FIRST_ITEMS)):
                self._record("store", key, **self._at(END))

    def __contains__(self, key: object) -> bool:
        hit = key in self._table
        self._record("look-up", key, hit=hit)
        return hit

    def __getitem__(self, key: Any) -> object:
        if isinstance(self._table, dict) and key not in self._table:
            self._record("look-up", key, hit=False)
            value = self._table[key]
            self._record("store", key, value=self._nodes.ref(value))
            return value
        if isinstance(key, int) and key >= len(self._table) and isinstance(self._table, list):
            self._record("look-up", key, hit=False)
        value = self._table[key]
        if not isinstance(key, slice):
            hit = isinstance(self._table, dict) or (value is not None and value is not False)
            found = {"found": self._nodes.ref(value)} if hit else {}
            self._record("look-up", key, hit=hit, **found)
        return value

    def __setitem__(self, key: object, value: object) -> None:
        self._table[key] = value
        self._record("store", key, value=self._nodes.ref(value))

    def __delitem__(self, key: object) -> None:
        del self._table[key]
        self._record("remove", key)

    def __getattr__(self, name: str) -> object:
        method = getattr(self._table, name)
        if name not in {"get", "setdefault", "extend", *ADDS, *TAKES, *DROPS, *REARRANGES}:
            return method

        def call(*arguments: Any, **named: Any) -> object:
            if name == "extend" and arguments:
                arguments = (list(arguments[0]), *arguments[1:])
            hit = name in ("get", "setdefault") and bool(arguments) and arguments[0] in self._table
            result = method(*arguments, **named)
            self._record_call(name, arguments, result, hit)
            return result

        return call

    def _record_call(self, name: str, arguments: Any, result: object, hit: bool) -> None:
        if name in REARRANGES:
            self.kata_made()
        elif name in TAKES and not isinstance(self._table, dict):
            index = 0 if name == "popleft" else arguments[0] if arguments else END
            self._record("remove", result, **self._at(index))
        elif name in TAKES | DROPS:
            self._record("remove", arguments[0])
        elif name in ADDS or name == "extend":
            for key in arguments[0] if name == "extend" else arguments:
                self._record("store", key, **self._at(0 if name == "appendleft" else END))
        elif hit:
            self._record("look-up", arguments[0], hit=True, found=self._nodes.ref(result))
        else:
            self._record("look-up", arguments[0], hit=False)
            if name == "setdefault":
                self._record("store", arguments[0], value=self._nodes.ref(result))

    def _at(self, index: int) -> Message:
        return {} if isinstance(self._table, set) else {"at": index}

    def _record(self, action: str, key: object, **rest: object) -> None:
        table = {"table": self, "id": self._number}
        self._emit({"type": action, **table, "key": self._key(key), **rest})

    def _key(self, key: object) -> int | str:
        """A node's id stands for the node, and a pair for the first node in it."""
        if type(key) is int and isinstance(key, int) and abs(key) < 2**64:
            followed = self._nodes.by_id.get(key)
            return followed.number if followed else str(key)
        if isinstance(key, tuple):
            key = next((part for part in key if self._nodes.find(part)), key)
        return self._nodes.ref(key)
