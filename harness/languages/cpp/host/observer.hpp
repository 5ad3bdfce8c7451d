// Writes down, by identity, all that a call's results and its input lead to.
#pragma once

#include <algorithm>
#include <string>
#include <unordered_map>
#include <vector>

#include "attempt.hpp"
#include "json.hpp"
#include "mishaps.hpp"

/** A bad pointer faults when it is read, and is reported from there as something observed. */
class Observer {
 public:
  Observer(const kata_adapter::NodeClass& kind, const std::vector<void*>& input, size_t links)
      : kind(kind), nodes(input), inputs(input.size()), budget(1000 + 4 * (inputs + links)) {
    for (size_t id = 0; id < inputs; id++) nodeIds[input[id]] = id;
  }

  std::string observe(const std::vector<void*>& copies) {
    std::string results;
    std::string values;
    std::string listOf;
    for (void* copy : copies) append(results, nodeRef(copy));
    // Reading a list may add to `nodes`, which makes this a breadth-first walk.
    for (size_t id = 0; id < nodes.size(); id++) {
      append(values, std::to_string(kind.value(nodes[id])));
      append(listOf, std::to_string(listRef(id)));
    }
    return R"({"results":[)" + results + R"(],"values":[)" + values + R"(],"listOf":[)" + listOf +
           R"(],"lists":[)" + lists + R"(],"views":[],"cut":)" + (cut ? "true}" : "false}");
  }

 private:
  std::string nodeRef(void* node) {
    if (node == nullptr) return R"("nullptr")";
    const auto [known, isNew] = nodeIds.try_emplace(node, nodes.size());
    if (isNew && attempt::isOnStack(node)) mishaps::end("stack-use-after-return");
    if (isNew) nodes.push_back(node);
    return std::to_string(known->second);
  }

  size_t listRef(size_t id) {
    if (const void* storage = kind.storage(nodes[id])) {
      const auto [known, isNew] = listIds.try_emplace(storage, listCount);
      if (!isNew && id >= inputs) return known->second;
    }
    const size_t length = kind.read(nodes[id], nullptr, 0);
    items.resize(std::min(length, budget));
    kind.read(nodes[id], items.data(), items.size());
    budget -= items.size();
    cut = cut || items.size() < length;
    std::string refs;
    for (void* item : items) append(refs, nodeRef(item));
    append(lists, "[" + refs + "]");
    return listCount++;
  }

  const kata_adapter::NodeClass& kind;
  std::vector<void*> nodes;
  size_t inputs;
  size_t budget;
  std::unordered_map<const void*, size_t> nodeIds;
  std::unordered_map<const void*, size_t> listIds;
  std::vector<void*> items;
  std::string lists;
  size_t listCount = 0;
  bool cut = false;
};
