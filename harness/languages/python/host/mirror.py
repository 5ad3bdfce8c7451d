"""Tells cheaply that a call was right and in order, as most are. When in doubt, it says no."""
from __future__ import annotations

from itertools import chain
from operator import attrgetter, is_
from typing import Any

from .channel import Message
from .nodes import Input, NodeKind


def mirrors(kind: NodeKind, case: Message, given: Input, results: list[Any]) -> bool:
    if not given.nodes:
        return all(result is None for result in results)
    seen = set(map(id, chain(*given)))
    try:
        if not _is_graph(kind, case, given.nodes):
            return False
        for result in results:
            copies = _by_position(kind, case, result)
            if not _is_graph(kind, case, copies):
                return False
            seen.update(map(id, chain(copies, map(attrgetter(kind.neighbors), copies))))
    except AttributeError:
        return False
    return len(seen) == 2 * len(given.nodes) * (1 + len(results)) and all(
        map(is_, map(attrgetter(kind.neighbors), given.nodes), given.lists)
    )


def _by_position(kind: NodeKind, case: Message, result: object) -> list[Any]:
    """What stands where each original does, on the first way that leads there."""
    graph, start = case["graph"], case.get("start", 1)
    copies = {start: result}
    order = [start]
    for number in order:
        items = getattr(copies[number], kind.neighbors)
        if len(order) == len(graph) or type(items) is not list:
            break
        for other, item in zip(graph[number - 1], items):
            if other not in copies:
                copies[other] = item
                order.append(other)
    return list(map(copies.get, range(1, len(graph) + 1)))


def _is_graph(kind: NodeKind, case: Message, nodes: list[Any]) -> bool:
    """Whether these are plain nodes with the case's values, linked to each other as it says."""
    graph = case["graph"]
    if not all(map(kind.has_plain_fields, set(map(type, nodes)))):
        return False
    values = list(map(attrgetter(kind.value), nodes))
    lists = list(map(attrgetter(kind.neighbors), nodes))
    expected = map([None, *nodes].__getitem__, chain.from_iterable(graph))
    return (
        set(map(type, values)) == {int}
        and values == (case.get("values") or list(range(1, len(graph) + 1)))
        and set(map(type, lists)) == {list}
        and list(map(len, lists)) == list(map(len, graph))
        and all(map(is_, chain.from_iterable(lists), expected))
    )
