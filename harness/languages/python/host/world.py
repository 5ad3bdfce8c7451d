"""The modules that one load of an attempt sees."""
from __future__ import annotations

import builtins
from types import ModuleType
from typing import Any, Callable, Sequence

from .channel import Message
from .modules import File
from .prelude import judges_names, new_node_class


class World:
    """Has built-ins of its own, so that whatever an attempt patches there goes with the load."""

    def __init__(self, code: Message, read: Callable[[str], File], extras: dict[str, Any]) -> None:
        self.node_class = new_node_class()
        self.notes: list[Message] = []
        self._code = code
        self._read = read
        self.modules: dict[str, ModuleType] = {}
        self._builtins = ModuleType("builtins")
        vars(self._builtins).update(vars(builtins), **extras, __import__=self._import)
        self.given = {**judges_names(), **dict.fromkeys(code["nodeClassNames"], self.node_class)}

    def load(self, path: str) -> ModuleType:
        if path not in self.modules:
            # By any name but __main__, a guarded demo does not run.
            module = self.modules[path] = ModuleType(f"attempt{len(self.modules) or ''}")
            vars(module).update(self.given, __file__=path, __builtins__=vars(self._builtins))
            file = self._read(path)
            notes = file.run(module, self._code["nodeClassNames"], self._code["demo"]["skip"])
            if path == self._code["main"]:
                self.notes = notes
        return self.modules[path]

    def _import(
        self,
        name: str,
        globals: dict[str, Any] | None = None,
        locals: dict[str, Any] | None = None,
        fromlist: Sequence[str] = (),
        level: int = 0,
    ) -> ModuleType:
        """Python's own modules come first, or a neighbouring queue.py would hide one."""
        if name == "builtins":
            return self._builtins
        dotted = "." * level + name
        importer = self._code["modules"].get((globals or {}).get("__file__"), {})
        files: dict[str, str] = importer.get("imports", {})
        try:
            if level > 0:
                raise ModuleNotFoundError(f"No module named '{dotted}'", name=dotted)
            return builtins.__import__(name, globals, locals, fromlist)
        except ModuleNotFoundError:
            prefix = f"{dotted}." if name else dotted
            members = [each for each in fromlist or () if prefix + each in files]
            if dotted not in files and not members:
                raise
        module = self.load(files[dotted]) if dotted in files else ModuleType(name)
        vars(module).update((each, self.load(files[prefix + each])) for each in members)
        return module if fromlist else _outermost(name, module)


def _outermost(name: str, module: ModuleType) -> ModuleType:
    """`import a.b` gives a, with b in it."""
    for part in reversed(name.split(".")[1:]):
        package = ModuleType(name)
        setattr(package, part, module)
        module = package
    return module
