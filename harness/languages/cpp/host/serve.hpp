// Answers the harness's requests.
#pragma once

#include <dlfcn.h>

#include <map>
#include <string>

#include "attempt.hpp"
#include "channel.hpp"
#include "input.hpp"
#include "mishaps.hpp"
#include "recorder.hpp"
#include "renewal.hpp"
#include "timing.hpp"

/** How many megabytes may leak. Starting over forgets static state, which judging must see. */
constexpr double leakWhenJudging = 512;
constexpr double leakWhenTiming = 64;

inline std::map<int, TimingSlot> slots;

/** The attempt's static initialisers run here. */
inline void load(const Json& code) {
  const std::string library = code["library"].text();
  Frames::library = library.substr(library.rfind('/'));
  attempt::beginRun();
  if (dlopen(library.c_str(), RTLD_NOW) != nullptr) return;
  const std::string error = dlerror();
  const size_t symbol = error.rfind("_Z");
  std::string name = error.substr(symbol == std::string::npos ? error.rfind(' ') + 1 : symbol);
  name = name.substr(0, name.find('\''));
  const bool undefined = error.find("symbol") != std::string::npos;
  if (symbol != std::string::npos) name = mishaps::demangled(name.c_str());
  mishaps::end(undefined ? "undefined " + name : "unloadable " + error);
}

/** Does the part of a request that lasts. */
inline void setUp(const std::string& line) {
  const Json request(line.c_str());
  const std::string type = request["type"].text();
  const int slot = request["slot"].whole();
  if (type == "load") {
    load(request["code"]);
    renewal::load = line;
  } else if (type == "stage") {
    slots.erase(slot);
    slots.try_emplace(slot, request);
    renewal::slots[slot] = {line, ""};
  } else if (type == "vet") {
    slots.at(slot).relink(request["case"]);
    renewal::slots[slot][1] = line;
  }
  attempt::phase = attempt::Phase::preparing;
}

inline void call(const Json& request, const std::string& line, size_t done) {
  const auto& entry = attempt::entry(request["entry"].text());
  const bool brief = request["brief"].isTrue();
  size_t index = 0;
  request["cases"].forEach([&](const Json& testCase) {
    if (index++ < done) return;
    renewal::startOverIfPast(leakWhenJudging, line, index - 1);
    const Input input(entry, Case(testCase));
    channel::reply(input.answer(input.clone(), brief));
  });
}

inline void trace(const Json& request) {
  const Input input(attempt::entry(request["entry"].text()), Case(request["case"]));
  Recorder recorder(input.entry.nodes, input.nodes);
  channel::reply(input.answer(input.clone(&recorder), false));
}

inline std::string useSlot(const Json& request, const std::string& line) {
  renewal::startOverIfPast(leakWhenTiming, line, 0);
  TimingSlot& slot = slots.at(request["slot"].whole());
  const std::string type = request["type"].text();
  if (type == "time") return slot.time(request["seconds"].number(), leakWhenTiming);
  return type == "weigh" ? slot.weigh() : slot.vet();
}

/** Only a new process has fresh static state, so `clear` ends this one. */
inline void answer(const std::string& line, size_t done = 0) {
  if (line.empty()) _exit(0);
  attempt::phase = attempt::Phase::preparing;
  const Json request(line.c_str());
  const std::string type = request["type"].text();
  if (type == "clear") _exit(0);
  if (type == "call") {
    call(request, line, done);
  } else if (type == "trace") {
    trace(request);
  } else if (type == "load" || type == "stage") {
    setUp(line);
    channel::reply(type == "load" ? R"("type":"loaded")" : R"("type":"staged")");
  } else {
    setUp(line);
    channel::reply(useSlot(request, line));
  }
  attempt::phase = attempt::Phase::idle;
}

/** Goes on from where the host started over. */
inline void resume(FILE* script, size_t done) {
  const std::string inHand = channel::readLine(script);
  for (std::string line; !(line = channel::readLine(script)).empty();) setUp(line);
  fclose(script);
  answer(inHand, done);
}
