// A case's graph, in the attempt's own nodes. They are never freed, since it may hold on to them.
#pragma once

#include <string>
#include <vector>

#include "attempt.hpp"
#include "json.hpp"
#include "observer.hpp"

struct Input {
  const kata_adapter::Entry& entry;
  std::vector<void*> nodes;
  size_t links = 0;

  Input(const kata_adapter::Entry& entry, const Json& testCase) : entry(entry) {
    const auto& values = testCase["values"].items;
    for (int id = 0; id < static_cast<int>(testCase["graph"].items.size()); id++) {
      nodes.push_back(entry.nodes.make(values.empty() ? id + 1 : values[id].whole()));
    }
    relink(testCase);
  }

  void relink(const Json& testCase) {
    const auto& rows = testCase["graph"].items;
    std::vector<void*> neighbors;
    links = 0;
    for (size_t id = 0; id < nodes.size(); id++) {
      neighbors.clear();
      for (const Json& next : rows[id].items) neighbors.push_back(nodes[next.whole() - 1]);
      entry.nodes.relink(nodes[id], neighbors.data(), neighbors.size());
      links += neighbors.size();
    }
  }

  /** Nodes count from 1, and 0 stands for the first too. */
  void* start(int node = 0) const {
    return nodes.empty() ? nullptr : nodes[node > 0 ? node - 1 : 0];
  }

  std::string returned(const std::vector<void*>& copies) const {
    attempt::phase = attempt::Phase::observing;
    const std::string observation = Observer(entry.nodes, nodes, links).observe(copies);
    attempt::phase = attempt::Phase::preparing;
    return R"("type":"returned","observation":)" + observation;
  }

  /** The instance may own the copy, so it goes only after that has been observed. */
  std::string perform(const Json& testCase) const {
    void* node = start(testCase["start"].whole());
    attempt::beginRun();
    void* instance = entry.open();
    std::vector<void*> copies = {entry.call(instance, node)};
    if (testCase["twice"].whole() != 0) copies.push_back(entry.call(instance, node));
    attempt::endRun();
    std::string answer = returned(copies);
    entry.close(instance);
    return answer;
  }
};
