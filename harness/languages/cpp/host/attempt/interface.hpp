// All that the host and an attempt's library know of each other. No library type crosses over.
#pragma once

namespace kata_adapter {

using Size = unsigned long;

/** Its address stands for the type. */
template <class T>
inline char typeTag;

/** How to handle nodes of a class that the host has never seen. */
struct NodeClass {
  const void* type;
  Size size;
  void* (*make)(int value);
  void (*relink)(void* node, void* const* neighbors, Size count);
  double (*value)(void* node);
  /** Gives the list's length, and copies as many items as there is room for. */
  Size (*read)(void* node, void** items, Size room);
  /** Where the list itself is. */
  const void* (*list)(void* node);
  /** Where the items are kept. Null if there are none. */
  const void* (*storage)(void* node);
  /** Makes and links nodes, given `links` and `rows` as a `Case` has them. Only for timing. */
  void* (*floor)(const int* links, const int* rows, Size count, void** nodes);
};

struct Entry {
  const char* name;
  NodeClass nodes;
  /** Makes and destroys the instance that the entry is called on. */
  void* (*open)();
  void (*close)(void* instance);
  void* (*call)(void* instance, void* node);
};

/** A kind of table, or the items of an array, as a traced attempt's probes describe it. */
struct TableType {
  /** "list", "set" or "map". */
  const char* kind;
  Size size;
  /** Hands each item to `kata_item`; of a map, each key and then its value. */
  void (*listItems)(const void* address, Size count);
};

/** Something that a probe has seen. */
struct Value {
  enum class Is { words, text, number, object, table } is = Is::words;
  const void* address = nullptr;
  /** An object's `typeTag`, or a table's `TableType`. */
  const void* type = nullptr;
  /** The length of a text or an array; for any other table, 1. */
  Size count = 0;
  double number = 0;

  bool operator==(const Value&) const = default;
};

}  // namespace kata_adapter

#pragma GCC visibility push(default)
extern "C" {
void kata_offer(const kata_adapter::Entry* entry);
[[noreturn]] void kata_stop(const char* how);

extern bool kata_recording;
void kata_note(int site, const kata_adapter::Value* values, kata_adapter::Size count);
bool kata_item(const kata_adapter::Value& item);
void kata_lifetime(const void* address, kata_adapter::Size size, bool begins);
}
#pragma GCC visibility pop
