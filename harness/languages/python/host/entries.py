"""Finds the functions in a loaded file that could be its entry point."""
from __future__ import annotations

from types import FunctionType
from typing import Any, Callable, Iterator, NamedTuple

from .channel import Message
from .modules import File
from .outline import names_the_kata

HAS_VARARGS = 0x04


class Entry(NamedTuple):
    name: str
    function: Any
    # Whether the first parameter is self or cls.
    bound: bool
    # Gives a function to call. For a method, each is bound to a new instance.
    open: Callable[[], Any]


def find_entries(names: dict[str, Any], given: dict[str, Any], file: File) -> dict[str, Entry]:
    """Each function once, under the best of its names."""
    own = {name: value for name, value in names.items() if value is not given.get(name)}
    loose = {name: value for name, value in own.items() if _first_parameter(value) == "self"}
    entries = [*_methods("", type("Solution", (), loose))]
    for name, value in own.items():
        if isinstance(value, type):
            entries.extend(_methods(name, value))
        elif name not in loose and callable(value):
            if names_the_kata(name) or (name in file.outline.functions) or _is_from(value, file):
                entries.append(_function(name, value))
    best: dict[tuple[str, int], Entry] = {}
    for entry in entries:
        key = (entry.name.rpartition(".")[0], id(entry.function))
        if key not in best or _rank(entry.name) > _rank(best[key].name):
            best[key] = entry
    return {entry.name: entry for entry in best.values()}


def candidate(entry: Entry, file: File) -> Message:
    return {
        "name": entry.name,
        "exported": not entry.name.rpartition(".")[2].startswith("_"),
        "parameters": _parameters(entry),
        "mentions": sorted(file.outline.mentions.get(entry.name, ())),
    }


def _function(name: str, function: Any) -> Entry:
    return Entry(name, function, hasattr(function, "__func__"), lambda: function)


def _methods(owner_name: str, owner: type) -> Iterator[Entry]:
    """Methods pasted without their class have an owner with no name."""
    is_solution = owner.__name__.lower().startswith("solution")
    members = {name: value for each in owner.__mro__[-2::-1] for name, value in vars(each).items()}
    for name, member in members.items():
        function = getattr(member, "__func__", member)
        if callable(function) and not isinstance(function, type) and not name.startswith("__"):
            if is_solution or names_the_kata(name):
                full_name = f"{owner_name}.{name}".lstrip(".")
                bound = not isinstance(member, staticmethod)
                yield Entry(full_name, function, bound, _opener(owner, name, member is function))


def _opener(owner: type, name: str, needs_instance: bool) -> Callable[[], Any]:
    return (lambda: getattr(owner(), name)) if needs_instance else (lambda: getattr(owner, name))


def _rank(name: str) -> tuple[bool, bool]:
    return name.rpartition(".")[2] == "cloneGraph", names_the_kata(name)


def _is_from(value: object, file: File) -> bool:
    return isinstance(value, FunctionType) and value.__code__.co_filename == file.path


def _first_parameter(value: object) -> str | None:
    if isinstance(value, FunctionType) and value.__code__.co_argcount > 0:
        return value.__code__.co_varnames[0]
    return None


def _parameters(entry: Entry) -> dict[str, int]:
    function = getattr(entry.function, "__wrapped__", entry.function)
    code = getattr(function, "__code__", None)
    if code is None:
        return {"all": 1, "required": 1}
    named = code.co_argcount - entry.bound
    return {
        "all": named + bool(code.co_flags & HAS_VARARGS),
        "required": max(0, named - len(function.__defaults__ or ())),
    }
