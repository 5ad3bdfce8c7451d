"""Requests, replies, and what the attempt prints between them."""
import io
import os
import sys
from json import JSONDecoder, JSONEncoder
from os import _exit, write
from threading import Lock
from typing import Any

Message = dict[str, Any]

BYTES_PER_CHARACTER = 4

_encode = JSONEncoder(separators=(",", ":"), check_circular=False).encode
_decode = JSONDecoder().decode


class Channel:
    """Takes the process's standard input and output for itself."""

    def __init__(self) -> None:
        self.busy = False
        self.output_cap = 0
        self._room = 0
        self._lock = Lock()
        self._requests = open(os.dup(0), "rb")
        self._replies = os.dup(1)
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)

    def receive(self) -> Message:
        self.busy = False
        line = self._requests.readline()
        if not line:
            _exit(0)
        self.busy = True
        request: Message = _decode(line.decode())
        self.output_cap = request.get("outputCap", self.output_cap)
        self._renew_room()
        return request

    def reply(self, message: Message) -> None:
        self.send(message)
        self._renew_room()

    def send(self, message: Message) -> None:
        self._write(f"\x1e{_encode(message)}\n".encode())

    def print(self, data: bytes) -> None:
        if self._room > 0:
            self._write(data[: self._room])
            self._room -= len(data)

    def furnish_streams(self) -> None:
        """New ones for each load, since an attempt may close or replace them."""
        sys.stdin = io.TextIOWrapper(io.BytesIO())
        sys.stdout = sys.stderr = io.TextIOWrapper(
            _Printer(self), "utf-8", "replace", "\n", write_through=True
        )

    def _renew_room(self) -> None:
        self._room = self.output_cap and (self.output_cap + 1) * BYTES_PER_CHARACTER

    def _write(self, data: bytes) -> None:
        with self._lock:
            try:
                while data:
                    data = data[write(self._replies, data):]
            except OSError:
                _exit(0)


class _Printer(io.BytesIO):
    def __init__(self, channel: Channel) -> None:
        self._channel = channel

    def write(self, data: Any) -> int:
        self._channel.print(bytes(data))
        return len(data)

    def fileno(self) -> int:
        return 1
