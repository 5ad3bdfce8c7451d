// The streams to and from the harness.
#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <iostream>
#include <mutex>
#include <string>
#include <string_view>

namespace channel {

inline FILE* requests = nullptr;
inline int replies = -1;
inline std::recursive_mutex writing;

/** Leaves the attempt an empty input, and an output that goes between the replies. */
inline void take() {
  requests = fdopen(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0), "r");
  replies = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0);
  dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
  dup2(STDOUT_FILENO, STDERR_FILENO);
  setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
}

inline void giveBack() {
  dup2(fileno(requests), STDIN_FILENO);
  dup2(replies, STDOUT_FILENO);
}

/** Empty at the end of the file. */
inline std::string readLine(FILE* file) {
  static char* line = nullptr;
  static size_t room = 0;
  const ssize_t length = getline(&line, &room, file);
  return length > 0 ? std::string(line, length) : "";
}

inline void writeAll(std::string_view text) {
  const std::lock_guard lock(writing);
  while (!text.empty()) {
    const ssize_t written = write(replies, text.data(), text.size());
    if (written < 0 && errno != EINTR) _exit(0);
    if (written > 0) text.remove_prefix(written);
  }
}

/** Sends a message, given without its braces. */
inline void send(const std::string& fields) { writeAll("\x1e{" + fields + "}\n"); }

inline void flushPrinted() {
  std::cout.flush();
  std::clog.flush();
  fflush(stdout);
}

inline void reply(const std::string& fields) {
  flushPrinted();
  send(fields);
}

}  // namespace channel
