// Answers the harness's requests.
#pragma once

#include <dlfcn.h>

#include <map>
#include <string>

#include "attempt.hpp"
#include "channel.hpp"
#include "input.hpp"
#include "mishaps.hpp"
#include "renewal.hpp"
#include "rig.hpp"

/** How many megabytes may pile up. Starting over forgets static state, which judging must see. */
constexpr double pileWhenJudging = 512;
constexpr double pileWhenTiming = 64;

inline std::map<int, Rig> rigs;

/** The attempt's static initialisers run here. */
inline void load(const Json& code) {
  attempt::library = code["library"].text;
  attempt::beginRun();
  if (dlopen(attempt::library.c_str(), RTLD_NOW) != nullptr) return;
  const std::string error = dlerror();
  const size_t symbol = error.rfind("_Z");
  std::string name = error.substr(symbol == std::string::npos ? error.rfind(' ') + 1 : symbol);
  name = name.substr(0, name.find('\''));
  const bool undefined = error.find("symbol") != std::string::npos;
  if (symbol != std::string::npos) name = mishaps::demangled(name.c_str());
  mishaps::end(undefined ? "undefined " + name : "unloadable " + error);
}

/** Does the part of a request that lasts. */
inline void setUp(const Json& request, const std::string& line) {
  const std::string& type = request["type"].text;
  const int slot = request["slot"].whole();
  if (type == "load") {
    load(request["code"]);
    renewal::load = line;
  } else if (type == "stage") {
    rigs.erase(slot);
    rigs.try_emplace(slot, request);
    renewal::slots[slot] = {line, ""};
  } else if (type == "vet") {
    rigs.at(slot).relink(request["case"]);
    renewal::slots[slot][1] = line;
  }
  attempt::phase = attempt::Phase::preparing;
}

inline void call(const Json& request, const std::string& line, size_t done) {
  const auto& entry = attempt::entry(request["entry"].text);
  for (const auto& cases = request["cases"].items; done < cases.size(); done++) {
    renewal::startOverIfPast(pileWhenJudging, line, done);
    channel::reply(Input(entry, cases[done]).perform(cases[done]));
  }
}

inline std::string useRig(const Json& request, const std::string& line) {
  renewal::startOverIfPast(pileWhenTiming, line, 0);
  Rig& rig = rigs.at(request["slot"].whole());
  const std::string& type = request["type"].text;
  if (type == "time") return rig.time(request["seconds"].number, pileWhenTiming);
  return type == "weigh" ? rig.weigh() : rig.vet(request["case"]);
}

/** Only a new process has fresh static state, so `clear` ends this one. */
inline void answer(const std::string& line, size_t done = 0) {
  if (line.empty()) _exit(0);
  attempt::phase = attempt::Phase::preparing;
  const Json request = parse(line);
  const std::string& type = request["type"].text;
  if (type == "clear") _exit(0);
  setUp(request, line);
  if (type == "call") {
    call(request, line, done);
  } else if (type == "load" || type == "stage") {
    channel::reply(type == "load" ? R"("type":"loaded")" : R"("type":"staged")");
  } else {
    channel::reply(useRig(request, line));
  }
  attempt::phase = attempt::Phase::idle;
}

/** Goes on from where the host started over. */
inline void resume(FILE* script, size_t done) {
  const std::string inHand = channel::readLine(script);
  for (std::string line; !(line = channel::readLine(script)).empty();) setUp(parse(line), line);
  fclose(script);
  answer(inHand, done);
}
