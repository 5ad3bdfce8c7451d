"""Turns whatever an attempt raised into a reply."""
from __future__ import annotations

import re
from typing import Container

from .channel import Message
from .syntax import Rejected

LONGEST_TEXT = 300
MOST_PLACES = 3


def mishap(error: BaseException, user_files: Container[str]) -> Message:
    if isinstance(error, Rejected):
        message, file, line = error.args
        place = {"place": {"file": file, "line": line}} if line else {}
        return {"type": "rejected", "message": message, **place}
    places = _places(error, user_files)
    if isinstance(error, MemoryError):
        return {"type": "out-of-memory", "places": places}
    if isinstance(error, SystemExit):
        code = error.code if isinstance(error.code, int) else int(error.code is not None)
        return {"type": "ended", "how": f"exit code {code}", "places": places}
    overflow = isinstance(error, RecursionError)
    return {"type": "threw", "text": describe_thrown(error), "overflow": overflow, "places": places}


def describe_thrown(error: BaseException) -> str:
    """Even looking at it may raise."""
    try:
        detail = str(error.args[0] if isinstance(error, Rejected) else error).partition("\n")[0]
    except BaseException:
        detail = ""
    # An address would differ from run to run.
    detail = re.sub(r"<[\w.<>]*?(\w+) object at 0x\w+>", r"<\1 object>", detail[: LONGEST_TEXT * 2])
    text = f"{type(error).__name__}: {detail}" if detail else type(error).__name__
    return text[:LONGEST_TEXT] + "…" * (len(text) > LONGEST_TEXT)


def _places(error: BaseException, user_files: Container[str]) -> list[Message]:
    frames = []
    entry = error.__traceback__
    while entry:
        frames.append((entry.tb_frame.f_code.co_filename, entry.tb_lineno))
        entry = entry.tb_next
    own = [each for each in dict.fromkeys(frames[::-1]) if each[0] in user_files and each[1]]
    return [{"file": file, "line": line} for file, line in own[:MOST_PLACES]]
