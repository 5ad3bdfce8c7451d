// A case's graph, in the attempt's own nodes. They are never freed, since it may hold on to them.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "attempt.hpp"
#include "case.hpp"
#include "mishaps.hpp"
#include "observation.hpp"
#include "recorder.hpp"
#include "sanitizer.hpp"
#include "stack.hpp"

struct Input {
  const kata_adapter::Entry& entry;
  Case shape;
  std::vector<void*> nodes;

  Input(const kata_adapter::Entry& entry, Case given) : entry(entry), shape(std::move(given)) {
    nodes.reserve(shape.size());
    for (int id = 0; id < static_cast<int>(shape.size()); id++) {
      nodes.push_back(entry.nodes.make(shape.valueOf(id)));
    }
    link();
  }

  /** Keeps the nodes, and gives them the lists of another case of the same size. */
  void relink(Case given) {
    shape = std::move(given);
    link();
  }

  void* start() const { return nodes.empty() ? nullptr : nodes[shape.start]; }

  void beginRun() const {
    stack::makeRoomFor(nodes.size(), shape.links.size());
    sanitizer::watchLocals(shape.links.size() <= mostLinksWithWatchedLocals);
    attempt::beginRun();
  }

  /** As on the online judge, the instance is gone before anything looks at what it returned. */
  std::vector<void*> clone(Recorder* recorder = nullptr) const {
    beginRun();
    void* instance = entry.open();
    if (recorder != nullptr) recorder->start();
    std::vector<void*> copies = {entry.call(instance, start())};
    if (shape.twice) copies.push_back(entry.call(instance, start()));
    if (recorder != nullptr) recorder->stop();
    const bool wasThere = !sanitizer::forbids(copies[0]);
    entry.close(instance);
    if (wasThere && sanitizer::forbids(copies[0])) {
      mishaps::end("freed-with-instance", mishaps::whereFreed(copies[0]));
    }
    attempt::endRun();
    return copies;
  }

  /** The reply to a call that has returned these. */
  std::string answer(const std::vector<void*>& copies, bool brief) const {
    attempt::phase = attempt::Phase::observing;
    std::string reply = R"("type":"mirrored")";
    if (!brief || !Mirror(entry.nodes, shape).shows(nodes, copies)) {
      reply = R"("type":"returned","observation":)" +
              Observer(entry.nodes, nodes, shape.links.size()).observe(copies);
    }
    attempt::phase = attempt::Phase::preparing;
    return reply;
  }

 private:
  /**
   * A call may nest once for each link, and the fake stack holds about this many frames.
   * `stack::contains` finds a local in a copy of any size.
   */
  static constexpr size_t mostLinksWithWatchedLocals = 1000;

  void link() {
    std::vector<void*> items(shape.links.size());
    for (size_t at = 0; at < items.size(); at++) items[at] = nodes[shape.links[at]];
    for (size_t id = 0; id < nodes.size(); id++) {
      const int first = shape.rows[id];
      entry.nodes.relink(nodes[id], items.data() + first, shape.rows[id + 1] - first);
    }
  }
};
