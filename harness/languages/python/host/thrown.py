"""Turns whatever an attempt raised into a reply."""
from __future__ import annotations

import re
from types import FrameType
from typing import Container

from .channel import Message
from .syntax import Rejected

LONGEST_TEXT = 300
MOST_PLACES = 3

# What the online judge has installed, besides the standard library.
JUDGES_PACKAGES = ("sortedcontainers", "numpy")


def mishap(error: BaseException, user_files: Container[str]) -> Message:
    if isinstance(error, Rejected):
        return {"type": "rejected", **error.args[0]}
    places = _places(error, user_files)
    if isinstance(error, MemoryError):
        return {"type": "out-of-memory", "places": places}
    if isinstance(error, SystemExit):
        code = int(error.code) if isinstance(error.code, int) else int(error.code is not None)
        return {"type": "ended", "how": f"exit code {code}", "places": places}
    overflow = isinstance(error, RecursionError)
    reply = {"type": "threw", "text": describe_thrown(error), "overflow": overflow}
    reply["code"] = type(error).__name__[:LONGEST_TEXT]
    if isinstance(error, ModuleNotFoundError) and error.name in JUDGES_PACKAGES:
        reply["unavailable"] = f"it uses {error.name}, which this Python lacks: install it with pip"
    return {**reply, "places": places}


def statements_running(frame: FrameType | None, user_files: Container[str]) -> list[Message]:
    """Where each file that is being loaded has got to, the innermost first."""
    places = []
    while frame:
        if frame.f_code.co_name == "<module>" and frame.f_code.co_filename in user_files:
            places.append({"file": frame.f_code.co_filename, "line": frame.f_lineno})
        frame = frame.f_back
    return places


def describe_thrown(error: BaseException) -> str:
    """Even looking at it may raise."""
    try:
        detail = str(error).partition("\n")[0]
    except BaseException:
        detail = ""
    # An address would differ from run to run.
    detail = re.sub(r"<[\w.<>]*?(\w+) object at 0x\w+>", r"<\1 object>", detail[: LONGEST_TEXT * 2])
    # So would the path of a module.
    detail = re.sub(r" \(.*\.py\)$", "", detail)
    text = f"{type(error).__name__}: {detail}" if detail else type(error).__name__
    return text[:LONGEST_TEXT] + "…" * (len(text) > LONGEST_TEXT)


def _places(error: BaseException, user_files: Container[str]) -> list[Message]:
    """The innermost frames, and then those of the files that are being loaded."""
    frames = []
    entry = error.__traceback__
    while entry:
        code = entry.tb_frame.f_code
        frames.append((code.co_filename, entry.tb_lineno, code.co_name == "<module>"))
        entry = entry.tb_next
    own = [each for each in dict.fromkeys(frames[::-1]) if each[0] in user_files and each[1]]
    kept = own[:MOST_PLACES] + [each for each in own[MOST_PLACES:] if each[2]]
    return [{"file": file, "line": line} for file, line, _ in kept]
