"""One load of an attempt, and the calls to it."""
from __future__ import annotations

from contextlib import nullcontext
from itertools import chain
from typing import Any, Callable

from .channel import Message
from .entries import candidate, find_entries
from .freeze import FreezableList, frozen
from .mirror import mirrors
from .modules import File
from .nodes import Input, choose_kind
from .observe import Observer
from .world import World


class Attempt:
    def __init__(self, code: Message, read: Callable[[str], File], extras: dict[str, Any]) -> None:
        world = World(code, read, extras)
        names = self.names = vars(world.load(code["main"]))
        file = read(code["main"])
        self.kind = choose_kind(names, file.needed, world.node_class, code)
        self.entries = find_entries(names, world.given, file)
        notes = [{"type": "redeclared", "name": name} for name in file.outline.redeclared]
        value, neighbors = self.kind.value, self.kind.neighbors
        if value not in ("val", "label") or neighbors != "neighbors":
            notes.append({"type": "fields", "value": value, "neighbors": neighbors})
        self.findings = {
            "candidates": [candidate(entry, file) for entry in self.entries.values()],
            "notes": [*notes, *world.notes, *code["demo"]["notes"]],
            "triedItself": any(read(path).demo["trials"] for path in world.modules),
        }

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
