// Answers the probes of a traced call: watches each node and table that they name, and tells the
// harness what has changed. harness/runner/probes.ts has the format.
#pragma once

#include <dlfcn.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <deque>
#include <map>
#include <mutex>
#include <string>
#include <vector>

#include "attempt/interface.hpp"
#include "channel.hpp"
#include "json.hpp"
#include "sanitizer.hpp"

class Recorder {
  using Value = kata_adapter::Value;
  using Is = Value::Is;
  using TableType = kata_adapter::TableType;

 public:
  /** The one whose call is being traced, if any. */
  static inline Recorder* current = nullptr;

  Recorder(const kata_adapter::NodeClass& kind, const std::vector<void*>& input)
      : kind(kind), input(input) {}

  void start() {
    std::vector<Value> values;
    values.reserve(input.size());
    for (void* node : input) values.push_back(nodeAt(node));
    current = this;
    kata_recording = true;
    note(hostSite, values.data(), values.size());
  }

  void stop() {
    note(hostSite, nullptr, 0);
    kata_recording = false;
    current = nullptr;
  }

  void note(int site, const Value* values, size_t count) {
    const std::lock_guard lock(mutex);
    // Reading a table of the user's own making runs probes too.
    if (busy) return;
    busy = true;
    std::string named;
    for (size_t at = 0; at < count; at++) append(named, json(values[at]));
    std::string changes;
    // Reading one may add others.
    for (size_t id = 0; id < watched.size(); id++) reread(id, changes);
    static std::atomic<int> threads = 0;
    static thread_local const int thread = threads++;
    channel::send(R"("type":"probe","site":)" + std::to_string(site) + R"(,"thread":)" +
                  std::to_string(thread) + R"(,"values":[)" + named + R"(],"changes":[)" + changes +
                  "]");
    busy = false;
  }

  /** Takes the next item of the table that is being read. False means that it has enough. */
  bool take(const Value& item) {
    items.push_back(item);
    return items.size() < room;
  }

  /** A variable begins or ends, and with it the nodes and tables that are part of it. */
  void mark(const char* address, size_t size, bool begins) {
    const std::lock_guard lock(mutex);
    Dl_info owner{};
    const bool isStatic = dladdr(address, &owner) != 0;
    if (isStatic) return;
    for (Ids* ids : {&nodes, &tables}) {
      for (auto at = ids->lower_bound(address); at != ids->lower_bound(address + size);) {
        bool& gone = watched[at->second].gone;
        gone = gone || !begins;
        // A pointer to a node that is gone keeps its number, until another node takes the place.
        at = gone && (begins || ids == &tables) ? ids->erase(at) : std::next(at);
      }
    }
  }

 private:
  /** A node, a node's list, or a table that can list its own items. */
  struct Watched {
    enum class Sort { node, list, table } sort;
    /** For a node's list, that of the node. */
    const void* address;
    size_t bytes;
    const TableType* type = nullptr;
    bool gone = false;
    bool told = false;
    std::vector<Value> items = {};
  };

  using Sort = Watched::Sort;
  using Ids = std::map<const void*, size_t>;

  static constexpr int hostSite = -1;
  static constexpr size_t mostItems = 1024;

  static bool isReadable(const void* address, size_t bytes) {
    char* start = const_cast<char*>(static_cast<const char*>(address));
    char* page = start - reinterpret_cast<uintptr_t>(start) % getpagesize();
    return !sanitizer::forbids(address, bytes) && msync(page, 1, MS_ASYNC) == 0;
  }

  Value nodeAt(const void* node) const {
    if (node == nullptr) return {.is = Is::words, .address = "nullptr"};
    return {.is = Is::object, .address = node, .type = kind.type};
  }

  std::string json(const Value& value) {
    const auto* text = static_cast<const char*>(value.address);
    if (value.is == Is::words) return quoted(text);
    if (value.is == Is::text) return quoted('"' + std::string(text, value.count) + '"');
    if (value.is == Is::number) return quoted(digits(value.number));
    if (value.is == Is::table) return tableId(value);
    return value.type == kind.type ? nodeId(value.address) : R"("an object")";
  }

  std::string nodeId(const void* node) {
    if (!nodes.contains(node)) {
      if (!isReadable(node, kind.size)) return R"("a wild pointer")";
      nodes[node] = watch({Sort::node, node, kind.size});
    }
    return std::to_string(nodes[node]);
  }

  size_t listId(const void* node) {
    const void* list = kind.list(const_cast<void*>(node));
    if (!isWatched(list)) tables[list] = watch({Sort::list, node, kind.size});
    return tables[list];
  }

  std::string tableId(const Value& table) {
    if (!isWatched(table.address)) {
      const auto* type = static_cast<const TableType*>(table.type);
      const size_t bytes =
          table.count > 0 ? table.count * type->size : sanitizer::blockSize(table.address);
      if (bytes == 0 || !isReadable(table.address, bytes)) return R"("a pointer")";
      tables[table.address] = watch({Sort::table, table.address, bytes, type});
    }
    return std::to_string(tables[table.address]);
  }

  bool isWatched(const void* table) const {
    const auto known = tables.find(table);
    return known != tables.end() && !watched[known->second].gone;
  }

  size_t watch(const Watched& object) {
    watched.push_back(object);
    return watched.size() - 1;
  }

  void reread(size_t id, std::string& changes) {
    Watched& object = watched[id];
    object.gone = object.gone || sanitizer::forbids(object.address, object.bytes);
    if (object.gone) return;
    read(object);
    if (object.told && items == object.items) return;
    object.told = true;
    object.items = items;
    append(changes, R"({"id":)" + std::to_string(id) + "," + stateOf(object) + "}");
  }

  /** Fills `items`. A node has one, its value. */
  void read(const Watched& object) {
    void* address = const_cast<void*>(object.address);
    items.clear();
    if (object.sort == Sort::node) {
      items.push_back({.is = Is::number, .number = kind.value(address)});
    } else if (object.sort == Sort::list) {
      const size_t length = kind.read(address, pointers.data(), mostItems);
      for (size_t at = 0; at < std::min(length, mostItems); at++) take(nodeAt(pointers[at]));
    } else {
      room = isMap(object) ? 2 * mostItems : mostItems;
      object.type->listItems(address, object.bytes / object.type->size);
    }
  }

  static bool isMap(const Watched& object) {
    return object.type != nullptr && std::string_view(object.type->kind) == "map";
  }

  std::string stateOf(const Watched& object) {
    if (object.sort == Sort::node) {
      return R"("kind":"node","value":)" + valueJson(object.items[0].number) + R"(,"list":)" +
             std::to_string(listId(object.address));
    }
    std::string keys;
    std::string values;
    for (size_t at = 0; at < object.items.size(); at++) {
      append(isMap(object) && at % 2 == 1 ? values : keys, json(object.items[at]));
    }
    return R"("kind":)" + quoted(object.type != nullptr ? object.type->kind : "list") +
           R"(,"items":[)" + keys + (isMap(object) ? R"(],"values":[)" + values : "") + "]";
  }

  const kata_adapter::NodeClass& kind;
  const std::vector<void*>& input;
  std::recursive_mutex mutex;
  bool busy = false;
  /** By id. */
  std::deque<Watched> watched;
  Ids nodes;
  Ids tables;
  /** What is being read, and how much of that is wanted. */
  std::vector<Value> items;
  size_t room = 0;
  std::vector<void*> pointers = std::vector<void*>(mostItems);
};
