// Reports a crash or an uncaught exception, in the system's own terms, and ends the process.
#pragma once

#include <cxxabi.h>

#include <csignal>
#include <exception>
#include <new>
#include <string>
#include <typeinfo>

#include "attempt.hpp"
#include "channel.hpp"
#include "sanitizer.hpp"
#include "stack.hpp"

namespace mishaps {

[[noreturn]] inline void report(const std::string& fields, const Frames& frames = Frames::here()) {
  channel::reply(fields + "," + frames.json());
  _exit(0);
}

[[noreturn]] inline void end(const std::string& how, const Frames& frames = Frames::here()) {
  const std::string when = attempt::phase == attempt::Phase::observing ? "observed " : "";
  report(R"("type":"ended","how":)" + quoted(when + how), frames);
}

inline std::string demangled(const char* name) {
  int status = 0;
  const char* plain = abi::__cxa_demangle(name, nullptr, nullptr, &status);
  return plain == nullptr ? name : plain;
}

/** Nothing catches what an attempt throws, so the stack still shows where it was thrown. */
[[noreturn]] inline void onTerminate() {
  const std::type_info* type = abi::__cxa_current_exception_type();
  if (type == nullptr) end("abort");
  const Frames frames = Frames::here();
  std::string text = demangled(type->name());
  try {
    throw;
  } catch (const std::bad_alloc&) {
    report(R"("type":"out-of-memory")", frames);
  } catch (const std::exception& thrown) {
    text += std::string(": ") + thrown.what();
  } catch (const std::string& thrown) {
    text = "a string: " + thrown;
  } catch (const char* thrown) {
    text = std::string("a string: ") + thrown;
  } catch (...) {
    text = "a value of type " + text;
  }
  report(R"("type":"threw","overflow":false,"text":)" + quoted(text), frames);
}

inline void onSignal(int number, siginfo_t* info, void* context) {
  constexpr uintptr_t nullPage = 4096;
  const Frames frames = Frames::interrupted(context);
  if (number == SIGFPE) end("division", frames);
  if (number != SIGSEGV && number != SIGBUS) end("abort", frames);
  if (stack::contains(info->si_addr) && attempt::phase == attempt::Phase::running) {
    report(R"("type":"threw","overflow":true,"text":"stack overflow")", frames);
  }
  // For an address that cannot exist, the system gives none, and another code.
  const bool given = info->si_code == SEGV_MAPERR || info->si_code == SEGV_ACCERR;
  const bool low = reinterpret_cast<uintptr_t>(info->si_addr) < nullPage;
  end(given && low ? "null-pointer" : "wild-pointer", frames);
}

inline Frames whereFreed(void* address) {
  Frames frames;
  int thread = 0;
  frames.count =
      sanitizer::freedAt(address, frames.addresses.data(), frames.addresses.size(), &thread);
  // The sanitizer has already stepped back into each call.
  for (size_t at = 0; at < frames.count; at++) {
    frames.addresses[at] = static_cast<char*>(frames.addresses[at]) + 1;
  }
  return frames;
}

/** A freed node in the copy is the fault of the line that freed it. */
[[noreturn]] inline void onSanitizerError() {
  const std::string error = sanitizer::error();
  if (error == "out-of-memory" || error == "allocation-size-too-big") {
    report(R"("type":"out-of-memory")");
  }
  if (error == "stack-use-after-return") {
    end(error + " " + sanitizer::localAt(sanitizer::errorAddress()));
  }
  if (error != "heap-use-after-free" || attempt::phase != attempt::Phase::observing) end(error);
  end(error, whereFreed(sanitizer::errorAddress()));
}

inline void handle(int number, void (*handler)(int, siginfo_t*, void*)) {
  struct sigaction action {};
  action.sa_sigaction = handler;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESTART;
  sigaction(number, &action, nullptr);
}

/** For the thread that runs the attempt. */
inline void watch() {
  // The sanitizer clears this stack too, and only in whole granules.
  alignas(64) static std::array<char, 1 << 18> spareStack;
  stack_t spare{};
  spare.ss_sp = spareStack.data();
  spare.ss_size = spareStack.size();
  sigaltstack(&spare, nullptr);
  // The first walk of a stack loads a library, which a signal handler must not.
  Frames::here();
  for (const int number : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGABRT}) {
    handle(number, onSignal);
  }
  std::set_terminate(onTerminate);
}

}  // namespace mishaps
