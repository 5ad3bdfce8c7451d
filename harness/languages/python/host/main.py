"""The host's process: one thread answers requests, and the first sends pulses."""
from __future__ import annotations

import gc
import sys
import threading
import warnings
from os import _exit
from types import CodeType
from typing import TYPE_CHECKING

from .attempt import Attempt
from .channel import Channel, Message
from .confine import confine
from .pulse import Pulse
from .room import STACK_BYTES, Room
from .syntax import compile_file
from .thrown import mishap, statements_running

if TYPE_CHECKING:
    from .timing import TimingSlot
    from .trace.tracer import Tracer


class Server:
    attempt: Attempt

    def __init__(self, channel: Channel, room: Room) -> None:
        self._channel = channel
        self._room = room
        self._code: Message = {"modules": {}}
        self._slots: dict[int, TimingSlot] = {}
        self._files: dict[str, CodeType] = {}
        self._loading_thread = 0
        self._tracer: Tracer | None = None
        self._search_path = sys.path[:]

    def serve(self) -> None:
        self._channel.reply({"type": "ready"})
        while True:
            request = self._channel.receive()
            try:
                reply = getattr(self, f"_{request['type']}")(request)
            except BaseException as error:
                reply = mishap(error, self._code["modules"])
            self._loading_thread = 0
            if reply:
                self._channel.reply(reply)

    def loading_at(self) -> list[Message]:
        frame = sys._current_frames().get(self._loading_thread)
        return statements_running(frame, self._code["modules"])

    def _load(self, request: Message) -> Message:
        self._code = request["code"]
        self._loading_thread = threading.get_ident()
        self._channel.furnish_streams()
        self._room.reset()
        if self._code["traceBounds"] and not self._tracer:
            from .trace.tracer import Tracer

            self._tracer = Tracer(self._code, self._channel)
        hooks = self._tracer.built_ins if self._tracer else {}
        self.attempt = Attempt(self._code, self._compiled, hooks)
        if self._tracer:
            self._tracer.note_load(self.attempt)
        return {"type": "loaded"}

    def _compiled(self, path: str) -> CodeType:
        if path not in self._files:
            text = self._code["modules"][path]["text"]
            rewrite = self._tracer.rewrite if self._tracer else None
            self._files[path] = compile_file(path, text, rewrite)
        return self._files[path]

    def _clear(self, request: Message) -> Message:
        """What an attempt has done to Python's own modules cannot be undone for another."""
        if request["next"] == "other" or sys.path != self._search_path:
            _exit(0)
        return {"type": "ready"}

    def _call(self, request: Message) -> None:
        attempt = self.attempt
        entry = attempt.entries[request["entry"]]
        for case in request["cases"]:
            self._room.make_room_for(case["graph"])
            given = attempt.build(case)
            self._channel.reply(attempt.perform(entry.open(), case, given, request["brief"]))

    def _trace(self, request: Message) -> Message:
        assert self._tracer
        self._room.make_room_for(request["case"]["graph"])
        return self._tracer.trace(self.attempt, request["entry"], request["case"])

    def _stage(self, request: Message) -> Message:
        from .timing import TimingSlot

        self._room.make_room_for(request["graph"])
        self._slots[request["slot"]] = TimingSlot(self.attempt, request["entry"], request["graph"])
        return {"type": "staged"}

    def _time(self, request: Message) -> Message:
        return self._slots[request["slot"]].time(request["seconds"])

    def _weigh(self, request: Message) -> Message:
        return self._slots[request["slot"]].weigh()

    def _vet(self, request: Message) -> Message:
        return self._slots[request["slot"]].vet(request["case"])


def main() -> None:
    del sys.path[0]
    warnings.simplefilter("ignore")
    channel = Channel()
    confine()
    server = Server(channel, Room(limit_megabytes=float(sys.argv.pop())))
    pulse = Pulse(channel)
    gc.freeze()
    threading.stack_size(STACK_BYTES)
    threading.Thread(target=server.serve, daemon=True).start()
    pulse.beat(server.loading_at)
