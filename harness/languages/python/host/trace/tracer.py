"""Answers a request for a trace."""
from __future__ import annotations

import ast
from os import _exit
from typing import Any, NoReturn

from ..attempt import Attempt
from ..channel import Channel, Message
from ..thrown import mishap
from .recorder import Recorder
from .rewrite import HOOKS, Rewriter
from .source import Lasting, fingerprint, lasting_in, return_lines, spans_in, value_of


class Idle:
    """The hooks, for code that runs outside the traced call."""

    def use(self, holder: object, text: str, field: str | None) -> object:
        return holder

    def extend(self, target: object, addition: object) -> object:
        return addition

    def result(self, value: object, name: str | None) -> object:
        return value

    def assigned(self, name: str, value: object) -> None:
        pass


class Tracer:
    def __init__(self, code: Message, channel: Channel) -> None:
        self._main: str = code["main"]
        self._bounds: Message = code["traceBounds"]
        self._channel = channel
        self._outline: list[Message] = []
        self._returns: dict[str, set[int]] = {}
        self._lasting: list[Lasting] = []
        self._at_load: dict[Lasting, object] = {}
        self._hooks = Idle()
        self.built_ins = {HOOKS: self._hooks}

    def rewrite(self, tree: ast.Module, file: str) -> None:
        self._outline.extend(spans_in(tree, file))
        self._returns[file] = return_lines(tree)
        if file == self._main:
            self._lasting = list(lasting_in(tree.body))
        Rewriter().visit(tree)

    def note_load(self, attempt: Attempt) -> None:
        vars(self._hooks).clear()
        self._at_load = {each: fingerprint(value_of(each, attempt.names)) for each in self._lasting}

    def trace(self, attempt: Attempt, entry: str, case: Message) -> Message:
        values = {each: value_of(each, attempt.names) for each in self._lasting}
        leftovers = [
            {"name": each.name, "file": self._main, "line": each.line}
            for each, value in values.items()
            if fingerprint(value) != self._at_load[each]
        ]

        def answer(end: Message | None) -> Message:
            known = {"outline": self._outline, "leftovers": leftovers}
            trace = {"steps": recorder.steps, "cut": end is None, **known}
            return {"type": "traced", "trace": trace, "end": end}

        def stop() -> NoReturn:
            self._channel.reply(answer(None))
            _exit(0)

        given = attempt.build(case)
        recorder = Recorder(attempt.kind, given.nodes, self._returns, self._bounds, stop)
        for each, value in values.items():
            if isinstance(value, list):
                recorder.nodes.list_places[id(value)] = {"file": self._main, "line": each.line}
        for hook in (recorder.use, recorder.extend, recorder.result, recorder.assigned):
            setattr(self._hooks, hook.__name__, hook)

        def call(start: object) -> Any:
            return recorder.run(lambda node: attempt.entries[entry].open()(node), start)

        try:
            return answer(attempt.perform(call, case, given, brief=False))
        except BaseException as error:
            end = mishap(error, self._returns)
            return answer(end) if end["type"] == "threw" else stop()
