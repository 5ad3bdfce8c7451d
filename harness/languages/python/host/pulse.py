"""Tells the harness how much time and memory the attempt is using."""
import os
import sys
from time import process_time, sleep
from typing import Callable, NoReturn

from .channel import Channel, Message

PULSE_SECONDS = 0.02

if sys.platform == "linux":
    _STATM = os.open("/proc/self/statm", os.O_RDONLY)

    def _bytes_in_use() -> int:
        return int(os.pread(_STATM, 100, 0).split()[1]) * os.sysconf("SC_PAGE_SIZE")

elif sys.platform == "win32":
    import ctypes

    def _bytes_in_use() -> int:
        # PROCESS_MEMORY_COUNTERS: two 32-bit fields, then sizes, the working set's second.
        counters = (ctypes.c_size_t * 10)()
        this_process = ctypes.c_void_p(-1)
        ctypes.windll.psapi.GetProcessMemoryInfo(this_process, counters, ctypes.sizeof(counters))
        return int(counters[8 // ctypes.sizeof(ctypes.c_size_t) + 1])

else:
    import resource

    def _bytes_in_use() -> int:
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        return peak if sys.platform == "darwin" else peak * 1024


class Pulse:
    """Measures from the moment at which it is made."""

    def __init__(self, channel: Channel) -> None:
        self._channel = channel
        self._idle = _bytes_in_use()

    def beat(self, where: Callable[[], list[Message]]) -> NoReturn:
        last = process_time()
        while True:
            sleep(PULSE_SECONDS)
            seconds = process_time() - last
            last += seconds
            if self._channel.busy:
                megabytes = (_bytes_in_use() - self._idle) / 2**20
                usage = {"seconds": seconds, "megabytes": megabytes}
                self._channel.send({"type": "pulse", **usage, "places": where()})
