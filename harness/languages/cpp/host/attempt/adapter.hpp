// Fits a user's classes to the host. It is read before the user's code, out of its macros' reach.
#pragma once

#include <cstdlib>
#include <new>
#include <type_traits>

#include "interface.hpp"

namespace kata_adapter {

/** Converts to whatever kind of node an entry asks for. */
struct AnyNode {
  template <class Node>
  operator Node*&() const;
};

/** The owner of a function that has none. */
struct Nobody {};

/** `return Unchanged{} = &local` returns the address, where g++ would put null in its place. */
struct Unchanged {
  template <class Pointer>
  Pointer operator=(Pointer pointer) const {  // NOLINT(misc-unconventional-assign-operator)
    return pointer;
  }
};

template <class Field>
Field& writable(const Field& field) {
  return const_cast<Field&>(field);
}

/** `Value` and `Neighbors` are lambdas that give a node's fields. */
template <class Node, class Value, class Neighbors>
struct Nodes {
  using List = std::decay_t<decltype(Neighbors{}(*static_cast<Node*>(nullptr)))>;

  static List& listOf(void* node) { return writable(Neighbors{}(*static_cast<Node*>(node))); }

  static Node* construct(int value) {
    if constexpr (requires { new Node(value); }) {
      return new Node(value);
    } else if constexpr (requires { new Node(); }) {
      return new Node();
    } else if constexpr (requires { new Node(value, List()); }) {
      return new Node(value, List());
    } else {
      void* node = std::calloc(1, sizeof(Node));
      new (&listOf(node)) List();
      return static_cast<Node*>(node);
    }
  }

  static void* make(int value) {
    Node* node = construct(value);
    writable(Value{}(*node)) = value;
    return node;
  }

  template <class Neighbor>
  static void fill(List& list, unsigned long count, Neighbor neighbor) {
    if constexpr (requires { list.data(); }) {
      list.resize(count);
      auto* items = list.data();
      for (unsigned long at = 0; at < count; at++) items[at] = static_cast<Node*>(neighbor(at));
    } else {
      list.clear();
      for (unsigned long at = 0; at < count; at++) {
        list.insert(list.end(), static_cast<Node*>(neighbor(at)));
      }
    }
  }

  static void relink(void* node, void* const* neighbors, unsigned long count) {
    fill(listOf(node), count, [=](unsigned long at) { return neighbors[at]; });
  }

  static long long value(void* node) { return Value{}(*static_cast<Node*>(node)); }

  static unsigned long read(void* node, void** items, unsigned long room) {
    const List& list = listOf(node);
    const unsigned long length = list.size();
    auto item = list.begin();
    for (unsigned long at = 0; at < length && at < room; at++, ++item) items[at] = *item;
    return length;
  }

  static const void* storage(void* node) {
    const List& list = listOf(node);
    return list.size() == 0 ? nullptr : &*list.begin();
  }

  static void* floor(const int* rows, int count, void** nodes) {
    for (int id = 0; id < count; id++) nodes[id] = make(id + 1);
    for (int id = 0; id < count; id++, rows += *rows + 1) {
      fill(listOf(nodes[id]), *rows, [=](unsigned long at) { return nodes[rows[at + 1]]; });
    }
    return count == 0 ? nullptr : nodes[0];
  }
};

/** Hands an entry to the host. `Call` is a lambda that takes an `Owner` and a node. */
template <class Owner, class Result, class Call, class Value, class Neighbors>
bool offer(const char* name, Call /*call*/, Value /*value*/, Neighbors /*neighbors*/) {
  using Node = std::remove_cv_t<std::remove_pointer_t<std::decay_t<Result>>>;
  static_assert(std::is_pointer_v<std::decay_t<Result>> && std::is_class_v<Node>,
                "it must take and return a plain pointer to a node, as on the online judge");
  using Kind = Nodes<Node, Value, Neighbors>;
  const Entry entry = {
      name,
      {Kind::make, Kind::relink, Kind::value, Kind::read, Kind::storage, Kind::floor},
      []() -> void* { return new Owner(); },
      [](void* instance) { delete static_cast<Owner*>(instance); },
      [](void* instance, void* node) -> void* {
        auto* start = static_cast<Node*>(node);
        return const_cast<Node*>(Call{}(*static_cast<Owner*>(instance), start));
      }};
  kata_offer(&entry);
  return true;
}

}  // namespace kata_adapter
