// The loaded attempt, and what it is doing.
#pragma once

#include <atomic>
#include <stdexcept>
#include <string>
#include <vector>

#include "attempt/interface.hpp"
#include "memory.hpp"

namespace attempt {

enum class Phase { idle, preparing, running, observing };

inline std::vector<kata_adapter::Entry> entries;
inline std::atomic<Phase> phase = Phase::idle;
inline std::atomic<unsigned> runs = 0;
inline std::atomic<double> megabytesBeforeRun = 0;
inline double megabytesLeaked = 0;

/** What earlier runs have leaked does not count against this one. */
inline void beginRun() {
  megabytesBeforeRun = megabytesInUse();
  runs++;
  phase = Phase::running;
}

inline void endRun() {
  phase = Phase::preparing;
  megabytesLeaked += megabytesInUse() - megabytesBeforeRun;
}

/** The first one, if no name is given. */
inline const kata_adapter::Entry& entry(const std::string& name) {
  for (const auto& each : entries) {
    if (name.empty() || name == each.name) return each;
  }
  throw std::invalid_argument(name + " cannot be called with one node");
}

}  // namespace attempt
