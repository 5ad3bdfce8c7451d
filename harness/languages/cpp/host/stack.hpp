// The stack that an attempt runs on: how much room it has, and which calls are on it.
#pragma once

#include <dlfcn.h>
#include <execinfo.h>
#include <sys/mman.h>
#include <sys/ucontext.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "json.hpp"

namespace stack {

/** As on the online judge. */
constexpr size_t usualBytes = 8 << 20;

/** On a graph of a legal size, a call may nest once for each list entry, in frames this large. */
constexpr size_t bytesPerLink = 8 << 10;
constexpr size_t legalNodes = 100;
constexpr size_t mostBytes = usualBytes + (80 << 20);

/** Wide, so that a frame with a large array lands in it and not beyond. */
constexpr size_t guardBytes = 64 << 20;

/** With a margin for the thread's own records, which lie above `top`. */
constexpr size_t threadBytes = mostBytes + guardBytes + (4 << 20);

inline char* top = nullptr;

inline bool contains(const void* address) {
  const uintptr_t depth = reinterpret_cast<uintptr_t>(top) - reinterpret_cast<uintptr_t>(address);
  return depth < mostBytes + guardBytes;
}

/** The room grows with the graph, so that endless recursion on a small one is soon over. */
inline void makeRoomFor(size_t nodes, size_t links) {
  constexpr size_t step = 1 << 20;
  static size_t room = 0;
  const size_t extra = nodes <= legalNodes ? (links * bytesPerLink + step - 1) / step * step : 0;
  const size_t wanted = std::min(usualBytes + extra, mostBytes);
  if (wanted == room) return;
  char* end = top - reinterpret_cast<uintptr_t>(top) % getpagesize();
  if (wanted > room && room > 0) {
    mprotect(end - wanted, wanted - room, PROT_READ | PROT_WRITE);
  } else {
    mprotect(end - mostBytes - guardBytes, mostBytes + guardBytes - wanted, PROT_NONE);
  }
  room = wanted;
}

/** To be called first by the thread that runs the attempt. */
inline void adopt(void* frame) {
  top = static_cast<char*>(frame);
  makeRoomFor(0, 0);
}

/** Where a thread was when a signal came. `link` is where it returns to, if a register says. */
struct Registers {
  uintptr_t counter = 0;
  uintptr_t frame = 0;
  uintptr_t link = 0;
};

inline Registers registersIn([[maybe_unused]] const ucontext_t& context) {
#if defined(__APPLE__) && defined(__aarch64__)
  const auto& state = context.uc_mcontext->__ss;
  return {state.__pc, state.__fp, state.__lr};
#elif defined(__APPLE__)
  return {context.uc_mcontext->__ss.__rip, context.uc_mcontext->__ss.__rbp};
#elif defined(__linux__) && defined(__aarch64__)
  const auto& state = context.uc_mcontext;
  return {state.pc, state.regs[29], state.regs[30]};
#elif defined(__linux__) && defined(__x86_64__)
  const auto* state = context.uc_mcontext.gregs;
  return {static_cast<uintptr_t>(state[REG_RIP]), static_cast<uintptr_t>(state[REG_RBP])};
#else
  return {};
#endif
}

}  // namespace stack

/** Return addresses, innermost first. Making one allocates nothing, so a signal handler may. */
struct Frames {
  std::array<void*, 48> addresses{};
  size_t count = 0;

  /**
   * How the path of the attempt's library ends, in which alone the harness can look up lines. The
   * rest of it may be spelt in another way by macOS's loader.
   */
  static inline std::string library;

  static Frames here() {
    Frames frames;
    frames.count = backtrace(frames.addresses.data(), static_cast<int>(frames.addresses.size()));
    return frames;
  }

  /** Those of the code that a signal interrupted, given the context that its handler got. */
  static Frames interrupted(const void* context) {
    const auto registers = stack::registersIn(*static_cast<const ucontext_t*>(context));
    Frames frames = here();
    for (size_t at = 0; at < frames.count; at++) {
      if (reinterpret_cast<uintptr_t>(frames.addresses[at]) != registers.counter) continue;
      // Moved to lie after the start of its instruction, as a return address does.
      frames.addresses[at] = static_cast<char*>(frames.addresses[at]) + 1;
      return frames;
    }
    // On macOS, backtrace() cannot get from the handler's own stack to the interrupted one.
    return registers.counter == 0 ? frames : chainedFrom(registers);
  }

  /**
   * Those in the library, as places whose line is an offset into it: that of the last byte of the
   * call. The harness looks the lines up.
   */
  std::string json() const {
    std::string places;
    for (size_t at = 0; at < count; at++) {
      Dl_info owner{};
      if (dladdr(addresses[at], &owner) == 0) continue;
      if (!std::string_view(owner.dli_fname).ends_with(library)) continue;
      const auto offset = static_cast<char*>(addresses[at]) - static_cast<char*>(owner.dli_fbase);
      append(places, R"({"file":"","line":)" + std::to_string(offset - 1) + "}");
    }
    return R"("places":[)" + places + "]";
  }

 private:
  // NOLINTBEGIN(performance-no-int-to-ptr)
  /** Each frame begins with the address of its caller's frame, and then the return address. */
  static Frames chainedFrom(const stack::Registers& registers) {
    Frames frames;
    frames.add(registers.counter + 1);
    // A function that calls no other may have no frame, and then only the register names its caller.
    if (registers.link != 0) frames.add(registers.link);
    const auto* frame = reinterpret_cast<const uintptr_t*>(registers.frame);
    while (stack::contains(frame) && frames.count < frames.addresses.size()) {
      if (frames.count > 2 || frame[1] != registers.link) frames.add(frame[1]);
      if (frame[0] <= reinterpret_cast<uintptr_t>(frame)) break;
      frame = reinterpret_cast<const uintptr_t*>(frame[0]);
    }
    return frames;
  }

  void add(uintptr_t address) {
#ifdef __APPLE__
    // Its libraries keep a signature in the upper bits of a return address.
    address &= (1ULL << 47) - 1;
#endif
    addresses[count++] = reinterpret_cast<void*>(address);
  }
  // NOLINTEND(performance-no-int-to-ptr)
};
