// The host for C++. An attempt is a shared library, which runs on a thread of its own.
#include <pthread.h>

#include <csignal>
#include <string>

#include "pulse.hpp"
#include "recorder.hpp"
#include "serve.hpp"

#pragma GCC visibility push(default)
extern "C" {
void kata_offer(const kata_adapter::Entry* entry) { attempt::entries.push_back(*entry); }
void kata_stop(const char* how) { mishaps::end(how); }

bool kata_recording = false;
void kata_note(int site, const kata_adapter::Value* values, kata_adapter::Size count) {
  Recorder::current->note(site, values, count);
}
bool kata_item(const kata_adapter::Value& item) { return Recorder::current->take(item); }
void kata_lifetime(const void* address, kata_adapter::Size size, bool begins) {
  if (!kata_recording || size == 0) return;
  Recorder::current->mark(static_cast<const char*>(address), size, begins);
}

// NOLINTBEGIN(bugprone-reserved-identifier)
const char* __asan_default_options() { return sanitizer::options; }
void __asan_on_error() { mishaps::onSanitizerError(); }
// NOLINTEND(bugprone-reserved-identifier)

/** Stands in for the library's, to tell which line called it. */
void exit(int status) { mishaps::end("exit code " + std::to_string(status)); }
}
#pragma GCC visibility pop

static void* work(void* given) {
  char** arguments = static_cast<char**>(given);
  stack::adopt(__builtin_frame_address(0));
  mishaps::watch();
  if (arguments[1] != nullptr) {
    resume(fdopen(std::stoi(arguments[1]), "r"), std::stoul(arguments[2]));
  } else {
    channel::send(std::string(R"("type":"ready","sanitized":)") +
                  (sanitizer::present ? "true" : "false"));
  }
  for (;;) answer(channel::readLine(channel::requests));
}

int main(int /*count*/, char** arguments) {
  renewal::prepare(arguments[0]);
  channel::take();
#ifdef __GLIBC__
  mallopt(M_ARENA_MAX, 1);
#endif
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stack::threadBytes);
  pthread_t worker{};
  if (pthread_create(&worker, &attributes, work, arguments) != 0) return 1;
  pulse::beat(worker);
}
