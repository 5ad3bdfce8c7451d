// Tells the harness what time and memory are being spent, and where.
#pragma once

#include <pthread.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <ctime>
#include <string>

#include "attempt.hpp"
#include "channel.hpp"
#include "mishaps.hpp"

namespace pulse {

constexpr int microseconds = 20'000;

/** A signal would cut a sleep short, so only a run that is this busy is asked where it is. */
constexpr double busySeconds = 0.002;

inline Frames sample;
inline std::atomic<bool> sampled = false;

inline void takeSample(int /*number*/, siginfo_t* /*info*/, void* context) {
  if (sampled) return;
  sample = Frames::interrupted(context);
  sampled = true;
}

inline double processorSeconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

[[noreturn]] inline void beat(pthread_t worker) {
  mishaps::handle(SIGURG, takeSample);
  double before = processorSeconds();
  unsigned run = 0;
  std::string places;
  for (;;) {
    usleep(microseconds);
    const double seconds = processorSeconds() - before;
    before += seconds;
    const attempt::Phase phase = attempt::phase;
    if (phase == attempt::Phase::idle) continue;
    const bool running = phase == attempt::Phase::running;
    const bool runsOn = running && run == attempt::runs;
    run = attempt::runs;
    if (!runsOn) places.clear();
    if (runsOn && sampled) places = "," + sample.json();
    sampled = false;
    if (runsOn && seconds > busySeconds) pthread_kill(worker, SIGURG);
    const double megabytes = running ? megabytesInUse() - attempt::megabytesBeforeRun : 0;
    channel::send(R"("type":"pulse","seconds":)" + decimal(seconds) + R"(,"megabytes":)" +
                  decimal(std::max(megabytes, 0.0)) + places);
  }
}

}  // namespace pulse
