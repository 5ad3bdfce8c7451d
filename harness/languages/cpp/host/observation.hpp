// What a call has left: in full for the judge, or just that it is plainly right.
#pragma once

#include <algorithm>
#include <string>
#include <unordered_map>
#include <vector>

#include "attempt.hpp"
#include "case.hpp"
#include "json.hpp"
#include "mishaps.hpp"

/**
 * Writes down, by identity, all that a call's results and its input lead to. A bad pointer faults
 * when it is read, and is reported from there as something observed.
 */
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
      append(values, valueJson(kind.value(nodes[id])));
      append(listOf, std::to_string(listRef(id)));
    }
    return R"({"results":[)" + results + R"(],"values":[)" + values + R"(],"listOf":[)" + listOf +
           R"(],"lists":[)" + lists + R"(],"views":[],"cut":)" + (cut ? "true}" : "false}");
  }

 private:
  std::string nodeRef(void* node) {
    if (node == nullptr) return R"("nullptr")";
    const auto [known, isNew] = nodeIds.try_emplace(node, nodes.size());
    if (isNew && stack::contains(node)) mishaps::end("stack-use-after-return");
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

/** Recognises a call that is plainly right, and so needs no observation. */
class Mirror {
 public:
  Mirror(const kata_adapter::NodeClass& kind, const Case& shape) : kind(kind), shape(shape) {
    items.resize(shape.links.size());
    addresses.reserve(4 * shape.size());
  }

  /**
   * Whether the input is as it was, and each copy is the same over again, lists in order, sharing
   * nothing. False means unknown, not wrong: send the full observation.
   */
  bool shows(const std::vector<void*>& input, const std::vector<void*>& copies) {
    if (input.empty()) return std::count(copies.begin(), copies.end(), nullptr) == ssize(copies);
    if (!matches(input)) return false;
    for (void* copy : copies) {
      std::vector<void*> nodes(input.size());
      nodes[shape.start] = copy;
      if (!matches(std::move(nodes))) return false;
    }
    std::sort(addresses.begin(), addresses.end());
    return std::adjacent_find(addresses.begin(), addresses.end()) == addresses.end();
  }

 private:
  /** Walks the case and some nodes in step. Those that are given must be met at those places. */
  bool matches(std::vector<void*> nodes) {
    std::vector<bool> queued(nodes.size());
    std::vector<int> queue;
    queue.reserve(nodes.size());
    queue.push_back(shape.start);
    queued[shape.start] = true;
    for (size_t head = 0; head < queue.size(); head++) {
      const int id = queue[head];
      if (!readNode(nodes[id], id)) return false;
      for (int at = shape.rows[id]; at < shape.rows[id + 1]; at++) {
        const int next = shape.links[at];
        if (items[at] == nullptr || (nodes[next] != nullptr && nodes[next] != items[at])) {
          return false;
        }
        nodes[next] = items[at];
        if (!queued[next]) queue.push_back(next);
        queued[next] = true;
      }
    }
    return queue.size() == nodes.size();
  }

  /** Puts its list among `items`, and tells whether its value and the list's length are right. */
  bool readNode(void* node, int id) {
    if (node == nullptr || stack::contains(node)) return false;
    if (kind.value(node) != shape.valueOf(id)) return false;
    const size_t length = shape.rows[id + 1] - shape.rows[id];
    if (kind.read(node, items.data() + shape.rows[id], length) != length) return false;
    addresses.push_back(node);
    if (length > 0) addresses.push_back(kind.storage(node));
    return true;
  }

  const kata_adapter::NodeClass& kind;
  const Case& shape;
  /** What was found in place of each of the case's links. */
  std::vector<void*> items;
  /** Of every node and list that was met. */
  std::vector<const void*> addresses;
};
