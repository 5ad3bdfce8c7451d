// Leaks fail nothing, and must not fill the machine. So a host that has too many starts over in
// the same process, and goes through the requests that set it up once more.
#pragma once

#include <unistd.h>

#include <array>
#include <cstdio>
#include <map>
#include <string>
#include <vector>

#include "attempt.hpp"
#include "channel.hpp"
#include "memory.hpp"

extern char** environ;

namespace renewal {

inline char* program = nullptr;
inline char** environment = nullptr;

/** The load, and for each slot its stage and the last vet, which has relinked it. */
inline std::string load;
inline std::map<int, std::array<std::string, 2>> slots;

/** Keeps the environment for the next start, and hides it from the attempt. */
inline void prepare(char* path) {
  static std::array<char*, 1> nothing{};
  program = path;
  environment = environ;
  environ = nothing.data();
}

/** The new start finds the request in hand first, and is told how many of its cases are done. */
inline void startOverIfPast(double megabytes, const std::string& request, size_t done) {
  if (attempt::megabytesLeaked < megabytes || megabytesInUse() < megabytes) return;
  FILE* script = tmpfile();
  if (script == nullptr) return;
  fputs((request + load).c_str(), script);
  for (const auto& [slot, lines] : slots) fputs((lines[0] + lines[1]).c_str(), script);
  fflush(script);
  lseek(fileno(script), 0, SEEK_SET);
  std::string descriptor = std::to_string(dup(fileno(script)));
  std::string skipped = std::to_string(done);
  fclose(script);
  const std::array<char*, 4> arguments = {program, descriptor.data(), skipped.data(), nullptr};
  channel::writing.lock();
  channel::giveBack();
  execve(program, arguments.data(), environment);
  _exit(1);
}

}  // namespace renewal
