"""What the online judge gives a file without being asked."""
from __future__ import annotations

import sys
from importlib import import_module
from typing import Any

# Later ones win, so that Counter and OrderedDict are the classes and not their type aliases.
MODULES = """typing string re datetime collections heapq bisect copy math random statistics
    itertools functools operator io sys json""".split()

NODE_CLASS = """
class Node:
    def __init__(self, {value}=0, {neighbors}=None):
        self.{value} = {value}
        self.{neighbors} = {neighbors} if {neighbors} is not None else []
"""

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


def new_node_class(value: str, neighbors: str) -> type:
    """A new one for each load, since an attempt may patch it. It is a global, for pickle."""
    exec(NODE_CLASS.format(value=value, neighbors=neighbors), globals())
    node_class: type = globals()["Node"]
    if value == "val":
        # What older versions of the kata call it.
        label = property(lambda node: node.val, lambda node, new: setattr(node, "val", new))
        setattr(node_class, "label", label)
    return node_class
