"""Records one call: its lines through sys.settrace, and its objects through the rewritten code."""
from __future__ import annotations

from sys import settrace
from types import FrameType
from typing import Any, Callable, NoReturn

from ..channel import Message
from ..nodes import NodeKind
from ..thrown import describe_thrown
from .graph import Followed, NodeWatch
from .tables import TABLES, Table

# The recorder needs some of Python's stack too.
MOST_DEPTH = 300


class Frame:
    def __init__(self, file: str, line: int) -> None:
        self.place = {"file": file, "line": line}
        # The nodes that its line may change.
        self.touched: dict[int, Followed] = {}
        self.thrown: str | None = None


class Recorder:
    def __init__(
        self,
        kind: NodeKind,
        inputs: list[Any],
        returns: dict[str, set[int]],
        bounds: Message,
        stop: Callable[[], NoReturn],
    ) -> None:
        self.nodes = NodeWatch(kind, inputs, self._emit)
        self._kind = kind
        self._returns = returns
        self._most_steps = bounds["steps"]
        self._most_nodes = len(inputs) * (1 + bounds["nodesPerOriginal"]) + bounds["spareNodes"]
        self._stop = stop
        self._steps: list[Message] = []
        self._stack: list[Frame] = []
        self._tables: dict[int, Table] = {}
        self._in_constructor = False

    @property
    def steps(self) -> list[Message]:
        """A list that the code never used under a name was only a value."""
        named = [{**s, "table": s["table"].kata_name} if "table" in s else s for s in self._steps]
        return [step for step in named if step.get("table", True)]

    def run(self, clone: Callable[[Any], Any], start: object) -> object:
        settrace(self._enter)
        try:
            return clone(start)
        finally:
            settrace(None)
            self._stack.clear()

    def use(self, holder: object, text: str, field: str | None) -> object:
        if not self._stack or self._in_constructor:
            return holder
        followed = self.nodes.find(holder)
        if followed and field == self._kind.neighbors and followed.number < self.nodes.size:
            self._emit({"type": "read", "node": followed.number})
        owners = self.nodes.owners.get(id(followed.list if followed else holder), [])
        self._touch([*owners, followed] if followed else owners)
        if owners or not isinstance(holder, TABLES):
            return holder
        table = self._table_for(holder)
        table.kata_name = table.kata_name or text
        return table

    def extend(self, target: object, addition: object) -> object:
        if self._stack:
            self._touch(self.nodes.owners.get(id(target), []))
        return addition

    def result(self, value: object, name: str | None) -> object:
        if self._stack and not self._in_constructor:
            self._catch_up()
            self.nodes.find(value)
            is_new = id(value) not in self._tables and not self.nodes.owners.get(id(value))
            if isinstance(value, TABLES) and is_new:
                self._table_for(value).kata_name = name
                self._table_for(value).kata_made()
        return value

    def assigned(self, name: str, value: object) -> None:
        if self._stack and not self._in_constructor:
            self._catch_up()
            self._emit({"type": "assign", "name": name, "value": self.nodes.ref(value)})

    def _table_for(self, holder: object) -> Table:
        table = Table(holder, len(self._tables), self.nodes, self._emit)
        return self._tables.setdefault(id(holder), table)

    def _touch(self, nodes: list[Followed]) -> None:
        self._stack[-1].touched.update((each.number, each) for each in nodes)

    def _catch_up(self) -> None:
        for followed in list(self._stack[-1].touched.values()):
            self.nodes.update(followed)

    def _emit(self, action: Message) -> None:
        is_long = len(self._steps) >= self._most_steps or len(self._stack) > MOST_DEPTH
        if is_long or len(self.nodes.by_id) > self._most_nodes:
            self._stop()
        self._steps.append({**self._stack[-1].place, **action})

    def _enter(self, frame: FrameType, event: str, _: object) -> Any:
        code = frame.f_code
        is_comprehension = code.co_name.startswith("<") and code.co_name != "<lambda>"
        if code.co_filename not in self._returns or is_comprehension or self._in_constructor:
            return None
        names = code.co_varnames[: code.co_argcount]
        if code.co_name.startswith("__") and names:
            if isinstance(frame.f_locals.get(names[0]), self._kind.node_class.__mro__[:-1]):
                self._in_constructor = True
                return self._follow_constructor
        if self._stack:
            self._catch_up()
        self._stack.append(Frame(code.co_filename, frame.f_lineno))
        own = [name for name in names if name not in ("self", "cls")]
        given = {name: self.nodes.ref(frame.f_locals.get(name)) for name in own}
        refs = sorted(given.values(), key=lambda ref: isinstance(ref, str))
        argument = {"argument": refs[0]} if refs else {}
        name = code.co_name.strip("<>")
        self._emit({"type": "call", "name": name, "parameters": given, **argument})
        return self._follow

    def _follow_constructor(self, frame: FrameType, event: str, _: object) -> Any:
        """A node's own special methods, such as __init__ and __eq__, are no part of the story."""
        self._in_constructor = event != "return"
        return self._follow_constructor

    def _follow(self, frame: FrameType, event: str, value: Any) -> Any:
        top = self._stack[-1]
        if event == "return" and len(self._stack) == 1:
            self._touch(list(self.nodes.by_id.values()))
        self._catch_up()
        if event == "line":
            self._stack[-1] = Frame(frame.f_code.co_filename, frame.f_lineno)
            self._emit({"type": "line"})
        elif event == "exception" and not isinstance(value[1], (StopIteration, GeneratorExit)):
            top.thrown = describe_thrown(value[1])
        elif event == "return":
            if top.thrown:
                self._emit({"type": "throw", "text": top.thrown})
            else:
                at_a_return = frame.f_lineno in self._returns[frame.f_code.co_filename]
                implicit = {} if at_a_return or value is not None else {"implicit": True}
                self._emit({"type": "return", "value": self.nodes.ref(value), **implicit})
            self._stack.pop()
        return self._follow
