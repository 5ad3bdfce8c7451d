// All that the host and an attempt's library know of each other. No library type crosses over.
#pragma once

namespace kata_adapter {

/** How to handle nodes of a class that the host has never seen. */
struct NodeClass {
  void* (*make)(int value);
  void (*relink)(void* node, void* const* neighbors, unsigned long count);
  double (*value)(void* node);
  /** Gives the list's length, and copies as many items as there is room for. */
  unsigned long (*read)(void* node, void** items, unsigned long room);
  /** Where the items are kept. Null if there are none. */
  const void* (*storage)(void* node);
  /** Makes and links nodes, given `links` and `rows` as a `Case` has them. Only for timing. */
  void* (*floor)(const int* links, const int* rows, unsigned long count, void** nodes);
};

struct Entry {
  const char* name;
  NodeClass nodes;
  /** Makes and destroys the instance that the entry is called on. */
  void* (*open)();
  void (*close)(void* instance);
  void* (*call)(void* instance, void* node);
};

}  // namespace kata_adapter

extern "C" {
__attribute__((visibility("default"))) void kata_offer(const kata_adapter::Entry* entry);
__attribute__((visibility("default"), noreturn)) void kata_stop(const char* how);
}
