// What `new` has handed out. scales.cpp counts it, in a host that has no sanitizer.
#pragma once

struct Scales {
  bool on = false;
  long long allocated = 0;
  long long freed = 0;
};

/** Only the thread that is weighing has them on. */
inline thread_local Scales scales;
