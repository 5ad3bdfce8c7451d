// The loaded attempt, and what it is doing.
#pragma once

#include <dlfcn.h>
#include <execinfo.h>

#include <array>
#include <atomic>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

#include "attempt/interface.hpp"
#include "json.hpp"
#include "memory.hpp"

namespace attempt {

enum class Phase { idle, preparing, running, observing };

inline std::string library;
inline std::vector<kata_adapter::Entry> entries;
inline std::atomic<Phase> phase = Phase::idle;
inline std::atomic<unsigned> runs = 0;
inline std::atomic<double> megabytesBeforeRun = 0;

/** As on the online judge. */
constexpr size_t stackBytes = 8 << 20;
/** Wide, so that a frame with a large array lands in it and not beyond. */
constexpr size_t guardBytes = 64 << 20;
inline uintptr_t stackTop = 0;

inline bool isOnStack(const void* address) {
  // The thread's own records lie above `stackTop`, so the stack ends a little sooner than this.
  return stackTop - reinterpret_cast<uintptr_t>(address) < stackBytes + guardBytes / 2;
}

/** What earlier runs have leaked does not count against this one. */
inline void beginRun() {
  megabytesBeforeRun = megabytesInUse();
  runs++;
  phase = Phase::running;
}

inline double megabytesPiled = 0;

inline void endRun() {
  phase = Phase::preparing;
  megabytesPiled += megabytesInUse() - megabytesBeforeRun;
}

/** The first one, if no name is given. */
inline const kata_adapter::Entry& entry(const std::string& name) {
  for (const auto& each : entries) {
    if (name.empty() || name == each.name) return each;
  }
  throw std::invalid_argument(name + " cannot be called with one node");
}

/** Code addresses, innermost first. Making one allocates nothing, so a signal handler may. */
struct Frames {
  std::array<void*, 48> addresses{};
  size_t count = 0;

  static Frames here() {
    Frames frames;
    frames.count = backtrace(frames.addresses.data(), static_cast<int>(frames.addresses.size()));
    return frames.inLibrary();
  }

  /** Those in the attempt's library, counted from its start, each within the call that it made. */
  Frames inLibrary() const {
    Frames kept;
    for (size_t at = 0; at < count; at++) {
      Dl_info owner{};
      if (dladdr(addresses[at], &owner) == 0 || library != owner.dli_fname) continue;
      kept.addresses[kept.count++] =
          static_cast<char*>(addresses[at]) - reinterpret_cast<uintptr_t>(owner.dli_fbase) - 1;
    }
    return kept;
  }

  /** As places with an address for a line. The harness looks the lines up. */
  std::string json() const {
    std::string places;
    for (size_t at = 0; at < count; at++) {
      const auto address = reinterpret_cast<uintptr_t>(addresses[at]);
      append(places, R"({"file":"","line":)" + std::to_string(address) + "}");
    }
    return R"("places":[)" + places + "]";
  }
};

}  // namespace attempt
