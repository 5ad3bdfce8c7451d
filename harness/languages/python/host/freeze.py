"""Makes an input read-only. It goes by identity, so that a copy of a frozen object is not."""
from contextlib import contextmanager
from typing import Any, Callable, Iterable, Iterator

CHANGES_TO_A_LIST = """append clear extend insert pop remove reverse sort
    __delitem__ __iadd__ __imul__ __setitem__""".split()

_frozen: set[int] = set()


def _guarded(change: Callable[..., Any]) -> Callable[..., Any]:
    def guard(self: object, *rest: object, **named: object) -> object:
        if id(self) in _frozen:
            raise TypeError("the input is read-only")
        return change(self, *rest, **named)

    return guard


class FreezableList(list[Any]):
    pass


for _name in CHANGES_TO_A_LIST:
    setattr(FreezableList, _name, _guarded(getattr(list, _name)))


@contextmanager
def frozen(node_class: type, objects: Iterable[object]) -> Iterator[None]:
    changes = {name: getattr(node_class, name) for name in ("__setattr__", "__delattr__")}
    inherited = changes.keys() - vars(node_class)
    for name, change in changes.items():
        setattr(node_class, name, _guarded(change))
    _frozen.update(map(id, objects))
    try:
        yield
    finally:
        _frozen.clear()
        for name, change in changes.items():
            setattr(node_class, name, change)
        for name in inherited:
            delattr(node_class, name)
