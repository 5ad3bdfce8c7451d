// How much memory is in use, leaving out what the sanitizer takes for itself.
#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cstdlib>

#ifdef __APPLE__
#include <mach/mach.h>
#endif

#include "sanitizer.hpp"

constexpr double bytesPerMegabyte = 1 << 20;

inline double residentBytes() {
#ifdef __APPLE__
  mach_task_basic_info info{};
  mach_msg_type_number_t count = MACH_TASK_BASIC_INFO_COUNT;
  task_info(mach_task_self(), MACH_TASK_BASIC_INFO, reinterpret_cast<task_info_t>(&info), &count);
  return static_cast<double>(info.resident_size);
#else
  static const int file = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
  std::array<char, 128> pages{};
  if (pread(file, pages.data(), pages.size() - 1, 0) <= 0) return 0;
  char* second = nullptr;
  std::strtol(pages.data(), &second, 10);
  return static_cast<double>(std::strtol(second, nullptr, 10) * getpagesize());
#endif
}

/** What `new` has handed out. allocations.cpp counts it, in a host that has no sanitizer. */
struct AllocationCount {
  bool counting = false;
  long long allocated = 0;
  long long freed = 0;
};

inline thread_local AllocationCount allocations;

inline double megabytesInUse() {
  if (!sanitizer::present) return residentBytes() / bytesPerMegabyte;
  return static_cast<double>(sanitizer::allocatedBytes()) / bytesPerMegabyte;
}
