"""Follows the nodes of a traced call, and tells what has become of them since it last looked."""
from __future__ import annotations

from operator import is_
from typing import Any, Callable, List

from ..channel import Message
from ..describe import describe, number_or_words
from ..nodes import NodeKind

MOST_ITEMS = 300


class Followed:
    def __init__(self, node: Any, number: int, value: object) -> None:
        self.node = node
        self.number = number
        self.value = value
        self.list: object = None
        self.items: List[int | str] | str = []
        # What those items stand for.
        self.objects: List[object] = []


class NodeWatch:
    def __init__(self, kind: NodeKind, inputs: list[Any], emit: Callable[[Message], None]) -> None:
        self.size = len(inputs)
        self.by_id: dict[int, Followed] = {}
        # The nodes that have each list, by its id.
        self.owners: dict[int, list[Followed]] = {}
        # Where a list was written, if it is a default argument or the like.
        self.list_places: dict[int, Message] = {}
        self._kind = kind
        self._fields = {kind.value, kind.neighbors, *_fields_of(kind.build([[]], None).nodes[0])}
        self._strays: set[tuple[int, str]] = set()
        self._emit: Callable[[Message], None] = lambda step: None
        for followed in [self._follow(node) for node in inputs]:
            self.update(followed)
        self._emit = emit

    def find(self, value: object) -> Followed | None:
        """A node that has not been seen before was just made."""
        followed = self.by_id.get(id(value))
        is_node = hasattr(value, self._kind.neighbors) and hasattr(value, self._kind.value)
        if followed or not is_node or isinstance(value, type):
            return followed
        followed = self._follow(value)
        self._emit({"type": "make", "node": followed.number, "value": followed.value})
        self.update(followed)
        return followed

    def ref(self, value: object) -> int | str:
        followed = self.find(value)
        return followed.number if followed else describe(value)

    def update(self, followed: Followed) -> None:
        node, number = followed.node, followed.number
        value = number_or_words(getattr(node, self._kind.value, None))
        if value != followed.value:
            followed.value = value
            self._emit({"type": "value", "node": number, "value": value})
        for name in _fields_of(node):
            if name not in self._fields and (number, name) not in self._strays:
                self._strays.add((number, name))
                self._emit({"type": "property", "node": number, "name": name})
        self._update_list(followed, getattr(node, self._kind.neighbors, None))

    def _follow(self, node: object) -> Followed:
        value = number_or_words(getattr(node, self._kind.value))
        followed = self.by_id[id(node)] = Followed(node, len(self.by_id), value)
        return followed

    def _read(self, followed: Followed, now: object) -> list[int | str] | str:
        """A list that has only grown is not read anew, or an endless call would crawl."""
        if not isinstance(now, list):
            return describe(now)
        before, followed.objects = followed.objects, now[:MOST_ITEMS]
        has_grown = len(now) >= len(before) and all(map(is_, now, before))
        known = followed.items if has_grown and isinstance(followed.items, list) else []
        return [*known, *map(self.ref, followed.objects[len(known):])]

    def _update_list(self, followed: Followed, now: object) -> None:
        was, before = followed.list, followed.items
        followed.list = now
        items = followed.items = self._read(followed, now)
        step: Message = {"type": "list", "node": followed.number, "items": items}
        if now is not was:
            if followed in self.owners.get(id(was), ()):
                self.owners[id(was)].remove(followed)
            others = self.owners.setdefault(id(now), []) if isinstance(now, list) else []
            step.update({"sharedWith": others[0].number} if others else {})
            others.append(followed)
            if was is not None or items or "sharedWith" in step:
                self._emit({**step, **self.list_places.get(id(now), {})})
        elif isinstance(items, list) and items[: len(before)] == before:
            for item in items[len(before):]:
                self._emit({"type": "link", "node": followed.number, "to": item})
        elif items != before:
            self._emit(step)


def _fields_of(node: object) -> list[str]:
    return list(getattr(node, "__dict__", ()))
