// Times and weighs clones of one input. No copy is freed: only the attempt knows who owns it.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <string>
#include <vector>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "input.hpp"
#include "scales.hpp"

/** Has the system supply the heap's next pages now, so that a clone is not timed waiting for them. */
inline void preparePages(size_t bytes) {
#ifdef __GLIBC__
  [[maybe_unused]] static const int keepsPages =
      mallopt(M_TRIM_THRESHOLD, 1 << 30) + mallopt(M_MMAP_THRESHOLD, 32 << 20);
#endif
  void* block = std::malloc(bytes);
  if (block == nullptr) return;
  for (size_t at = 0; at < bytes; at += 4096) static_cast<volatile char*>(block)[at] = 0;
  std::free(block);
}

class Rig {
 public:
  explicit Rig(const Json& stage)
      : input(attempt::entry(stage["entry"].text), stage), isFloor(stage["entry"].text.empty()) {
    if (isFloor) takeRows(stage);
  }

  /** Ends early rather than pile up more than so many megabytes. */
  std::string time(double seconds, double megabytes) {
    using Clock = std::chrono::steady_clock;
    attempt::beginRun();
    if (bytesPerClone == 0) bytesPerClone = std::max(1.0, measure(1).retained);
    const double most = megabytes * bytesPerMegabyte / bytesPerClone;
    const double fit = std::max(1.0, batchBytes / bytesPerClone);
    double spent = 0;
    double clones = 0;
    do {
      const double wanted = (seconds - spent) / secondsPerClone;
      const auto batch = static_cast<long>(std::clamp(wanted + 1, 1.0, fit));
      preparePages(static_cast<size_t>(1.5 * bytesPerClone * static_cast<double>(batch)));
      const auto began = Clock::now();
      for (long count = 0; count < batch; count++) clone();
      spent += std::chrono::duration<double>(Clock::now() - began).count();
      clones += static_cast<double>(batch);
      secondsPerClone = std::max(spent / clones, 1e-9);
    } while (spent < seconds && clones < most);
    attempt::endRun();
    return R"("type":"timed","nanoseconds":)" + decimal(secondsPerClone * 1e9);
  }

  std::string weigh() {
    attempt::beginRun();
    // What an attempt sets up once is no part of a clone.
    clone();
    const auto [allocated, retained] = measure(4);
    attempt::endRun();
    return R"("type":"weighed","allocated":)" + decimal(allocated) + R"(,"retained":)" +
           decimal(retained);
  }

  void relink(const Json& testCase) {
    input.relink(testCase);
    if (isFloor) takeRows(testCase);
  }

  std::string vet(const Json& testCase) {
    attempt::beginRun();
    std::vector<void*> copies = {clone()};
    if (testCase["twice"].whole() != 0) copies.push_back(clone());
    attempt::endRun();
    return input.returned(copies);
  }

 private:
  struct Bytes {
    double allocated;
    double retained;
  };

  /** Little enough to stay in the processor's cache. */
  static constexpr double batchBytes = 128 << 10;

  void takeRows(const Json& testCase) {
    rows.clear();
    for (const Json& row : testCase["graph"].items) {
      rows.push_back(static_cast<int>(row.items.size()));
      for (const Json& next : row.items) rows.push_back(next.whole() - 1);
    }
    made.resize(input.nodes.size());
  }

  /** The copy leaves the attempt's library, so no compiler can do away with it. */
  void* clone() {
    const auto& entry = input.entry;
    if (isFloor) return entry.nodes.floor(rows.data(), static_cast<int>(made.size()), made.data());
    void* instance = entry.open();
    void* copy = entry.call(instance, input.start());
    entry.close(instance);
    return copy;
  }

  Bytes measure(int clones) {
    scales = {true, 0, 0};
    for (int count = 0; count < clones; count++) clone();
    scales.on = false;
    const long long kept = std::max(0LL, scales.allocated - scales.freed);
    return {static_cast<double>(scales.allocated) / clones, static_cast<double>(kept) / clones};
  }

  Input input;
  bool isFloor;
  std::vector<int> rows;
  std::vector<void*> made;
  double bytesPerClone = 0;
  double secondsPerClone = 1;
};
