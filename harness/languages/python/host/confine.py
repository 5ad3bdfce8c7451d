"""Keeps an attempt from doing harm by accident.

Functions are replaced rather than audited, since an audit hook slows down every call of id().
"""
import builtins
import io
import os
import sys
from contextlib import suppress
from typing import Any, Callable, NoReturn

_FORBIDDEN = {
    "os": """chmod chown execv execve fork forkpty link mkdir mkfifo mknod posix_spawn posix_spawnp
        remove rename replace rmdir spawnv spawnve startfile symlink system truncate unlink
        utime""",
    "_posixsubprocess": "fork_exec",
    "_winapi": "CreateProcess",
}

_WRITING_FLAGS = os.O_WRONLY | os.O_RDWR | os.O_CREAT | os.O_TRUNC | os.O_APPEND


def confine() -> None:
    os.environ.clear()
    for module, names in _FORBIDDEN.items():
        with suppress(ImportError):
            holder = __import__(module)
            for name in names.split():
                if hasattr(holder, name):
                    setattr(holder, name, _refuse)
    for holder, name in (builtins, "open"), (io, "open"):
        setattr(holder, name, _for_reading(getattr(holder, name), "mode", _mode_writes))
    setattr(os, "open", _for_reading(os.open, "flags", lambda flags: flags & _WRITING_FLAGS))
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    _die_with_parent()


def _refuse(*_: object, **__: object) -> NoReturn:
    raise PermissionError("an attempt may not write files or start processes")


def _mode_writes(mode: str) -> bool:
    return any(letter in mode for letter in "wax+")


def _for_reading(opener: Callable[..., Any], how: str, writes: Callable[[Any], object]) -> object:
    class Guarded:
        """Not a function, which would become a method in a class that keeps it."""

        def __call__(self, file: object, *rest: object, **named: object) -> object:
            manner = rest[0] if rest else named.get(how)
            if manner and writes(manner) and file != os.devnull and not isinstance(file, int):
                _refuse()
            return opener(file, *rest, **named)

    return Guarded()


def _die_with_parent() -> None:
    """A pulse finds out too, but none is sent during one long operation, such as 9**9**9."""
    if sys.platform == "linux":
        with suppress(ImportError, OSError, AttributeError):
            import ctypes

            set_parent_death_signal, kill = 1, 9
            ctypes.CDLL(None).prctl(set_parent_death_signal, kill)
