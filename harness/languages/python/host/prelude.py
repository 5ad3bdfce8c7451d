"""What the online judge gives a file without being asked."""
from __future__ import annotations

import sys
from importlib import import_module
from typing import Any

# Later ones win, so that Counter and OrderedDict are the classes and not their type aliases.
MODULES = """typing string re datetime collections heapq bisect copy math random statistics
    itertools functools operator io sys json""".split()

for _name in MODULES:
    import_module(_name)


def judges_names() -> dict[str, Any]:
    """All that is in those modules, then the modules themselves. pow stays the built-in one."""
    modules = {name: sys.modules[name] for name in MODULES}
    names: dict[str, Any] = {}
    for module in modules.values():
        contents = vars(module)
        public = contents.get("__all__") or [name for name in contents if name[0] != "_"]
        names.update((name, contents[name]) for name in public if name in contents)
    return {**names, **modules, "pow": pow}


def new_node_class() -> type:
    """A new one for each load, since an attempt may patch it."""

    class Node:
        # Under this name pickle finds it.
        __qualname__ = "Node"

        def __init__(self, val: int = 0, neighbors: list[Node] | None = None) -> None:
            self.val = val
            self.neighbors = neighbors if neighbors is not None else []

        @property
        def label(self) -> int:
            """What older versions of the kata call val."""
            return self.val

        @label.setter
        def label(self, val: int) -> None:
            self.val = val

    globals()["Node"] = Node
    return Node
