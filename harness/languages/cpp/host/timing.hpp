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
#include "memory.hpp"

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

/** An entry and the input that it is timed on. With no entry named, the floor is timed. */
class TimingSlot {
 public:
  explicit TimingSlot(const Json& stage)
      : input(attempt::entry(stage["entry"].text()), Case(stage)),
        isFloor(stage["entry"].text().empty()),
        made(input.nodes.size()) {}

  /** Ends early rather than pile up more than so many megabytes. */
  std::string time(double seconds, double megabytes) {
    using Clock = std::chrono::steady_clock;
    input.beginRun();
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
    input.beginRun();
    // What an attempt sets up once is no part of a clone.
    clone();
    const auto [allocated, retained] = measure(4);
    attempt::endRun();
    return R"("type":"weighed","allocated":)" + decimal(allocated) + R"(,"retained":)" +
           decimal(retained);
  }

  void relink(const Json& testCase) { input.relink(Case(testCase)); }

  std::string vet() {
    input.beginRun();
    std::vector<void*> copies = {clone()};
    if (input.shape.twice) copies.push_back(clone());
    attempt::endRun();
    return input.answer(copies, true);
  }

 private:
  struct Bytes {
    double allocated;
    double retained;
  };

  /** Little enough to stay in the processor's cache. */
  static constexpr double batchBytes = 128 << 10;

  /** The copy leaves the attempt's library, so no compiler can do away with it. */
  void* clone() {
    const auto& entry = input.entry;
    const Case& shape = input.shape;
    if (isFloor) {
      return entry.nodes.floor(shape.links.data(), shape.rows.data(), made.size(), made.data());
    }
    void* instance = entry.open();
    void* copy = entry.call(instance, input.start());
    entry.close(instance);
    return copy;
  }

  Bytes measure(int clones) {
    allocations = {true, 0, 0};
    for (int count = 0; count < clones; count++) clone();
    allocations.counting = false;
    const auto allocated = static_cast<double>(allocations.allocated);
    const double kept = std::max(0.0, allocated - static_cast<double>(allocations.freed));
    return {allocated / clones, kept / clones};
  }

  Input input;
  bool isFloor;
  std::vector<void*> made;
  double bytesPerClone = 0;
  double secondsPerClone = 1;
};
