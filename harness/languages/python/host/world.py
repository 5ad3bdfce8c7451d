"""The modules that one load of an attempt sees."""
from __future__ import annotations

import builtins
import sys
from types import CodeType, ModuleType
from typing import Any, Callable, Sequence

from .channel import Message
from .prelude import judges_names, new_node_class

Compiler = Callable[[str], CodeType]


class World:
    """Has built-ins of its own, so that whatever an attempt patches there goes with the load."""

    def __init__(self, code: Message, compiled: Compiler, extras: dict[str, Any]) -> None:
        self.node_class = new_node_class(code["node"]["value"], code["node"]["neighbors"])
        self._code = code
        self._compiled = compiled
        self._modules: dict[str, ModuleType] = {}
        self._builtins = ModuleType("builtins")
        vars(self._builtins).update(vars(builtins), **extras, __import__=self._import)
        self._given = judges_names()
        for name in code["standIns"]:
            self._given[name.partition(".")[0]] = _outermost(name, self.node_class)

    def load(self, path: str) -> ModuleType:
        if path not in self._modules:
            # By any name but __main__, a guarded demo does not run.
            module = self._modules[path] = ModuleType(f"attempt{len(self._modules) or ''}")
            vars(module).update(self._given, __file__=path, __builtins__=vars(self._builtins))
            sys.modules[module.__name__] = module
            exec(self._compiled(path), vars(module))
        return self._modules[path]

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
        files = {key: found[0] for key, found in importer.get("imports", {}).items() if found}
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
        found: ModuleType = module if fromlist else _outermost(name, module)
        return found


def _outermost(name: str, value: Any) -> Any:
    """For a.b, a module a with the value in it as b."""
    for part in reversed(name.split(".")[1:]):
        package = ModuleType(name)
        setattr(package, part, value)
        value = package
    return value
