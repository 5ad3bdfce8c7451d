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
    auto& field = writable(Value{}(*node));
    field = static_cast<std::decay_t<decltype(field)>>(value);
    return node;
  }

  static void relink(void* node, void* const* neighbors, Size count) {
    const auto* items = reinterpret_cast<Node* const*>(neighbors);
    listOf(node) = List(items, items + count);
  }

  static double value(void* node) {
    return static_cast<double>(Value{}(*static_cast<Node*>(node)));
  }

  static Size read(void* node, void** items, Size room) {
    const List& list = listOf(node);
    const Size length = list.size();
    if (room > length) room = length;
    if constexpr (requires { list.data(); }) {
      if (room > 0) __builtin_memcpy(items, list.data(), room * sizeof(void*));
    } else {
      auto item = list.begin();
      for (Size at = 0; at < room; at++, ++item) items[at] = const_cast<Node*>(*item);
    }
    return length;
  }

  static const void* list(void* node) { return &listOf(node); }

  static const void* storage(void* node) {
    const List& list = listOf(node);
    if (list.size() == 0) return nullptr;
    if constexpr (requires { list.data(); }) {
      return list.data();
    } else {
      return &*list.begin();
    }
  }

#ifdef KATA_TIMING
  static void* floor(const int* links, const int* rows, Size count, void** nodes) {
    for (Size id = 0; id < count; id++) nodes[id] = make(static_cast<int>(id + 1));
    for (Size id = 0; id < count; id++) {
      List& list = listOf(nodes[id]);
      if constexpr (requires { list.reserve(0); }) list.reserve(rows[id + 1] - rows[id]);
      for (int at = rows[id]; at < rows[id + 1]; at++) {
        auto* next = static_cast<Node*>(nodes[links[at]]);
        if constexpr (requires { list.push_back(next); }) {
          list.push_back(next);
        } else {
          list.insert(list.end(), next);
        }
      }
    }
    return count == 0 ? nullptr : nodes[0];
  }
#else
  static constexpr decltype(NodeClass::floor) floor = nullptr;
#endif
};

/** `Call` is a lambda that takes an `Owner` and a node. crashes.ts knows these functions by name. */
template <class Owner, class Node, class Call>
struct Calls {
  static void* makeOwner() { return new Owner(); }

  static void destroyOwner(void* instance) { delete static_cast<Owner*>(instance); }

  static void* callThroughGlue(void* instance, void* node) {
    auto* start = static_cast<Node*>(node);
    return const_cast<Node*>(Call{}(*static_cast<Owner*>(instance), start));
  }
};

/** Hands an entry to the host. */
template <class Owner, class Result, class Call, class Value, class Neighbors>
bool offer(const char* name, Call /*call*/, Value /*value*/, Neighbors /*neighbors*/) {
  using Node = std::remove_cv_t<std::remove_pointer_t<std::decay_t<Result>>>;
  static_assert(std::is_pointer_v<std::decay_t<Result>> && std::is_class_v<Node>,
                "it must take and return a plain pointer to a node, as on the online judge");
  using Kind = Nodes<Node, Value, Neighbors>;
  using Use = Calls<Owner, Node, Call>;
  const Entry entry = {
      name,
      {&typeTag<Node>, sizeof(Node), Kind::make, Kind::relink, Kind::value, Kind::read, Kind::list,
       Kind::storage, Kind::floor},
      Use::makeOwner,
      Use::destroyOwner,
      Use::callThroughGlue};
  kata_offer(&entry);
  return true;
}

}  // namespace kata_adapter
