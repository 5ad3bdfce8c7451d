// What the probes in a traced attempt call. Here, where types are known, each value is described
// for the host's recorder. An attempt without probes uses none of it.
#pragma once

#include <exception>
#include <memory>
#include <string_view>
#include <tuple>
#include <type_traits>

#include "interface.hpp"

namespace kata_adapter {

template <class T>
Value describe(const T& value);

/** A queue, a stack or a priority queue, which keeps its items in another container. */
template <class T>
concept Adaptor = requires { typename T::container_type; };

template <class T>
concept Bits = requires(const T& bits) { bits.to_ullong(); };

/** What indexing `vector<bool>` or a `bitset` gives. */
template <class T>
concept Bit = requires(T bit) { bit.flip(), bit.operator bool(); };

template <class T>
concept Text = requires { typename T::traits_type; } && requires(const T& text) { text.data(); };

template <class T>
concept Container = !Text<T> && requires(const T& items) {
  typename T::value_type;
  items.begin() != items.end();
};

template <class T>
concept Table = std::is_array_v<T> || Adaptor<T> || Bits<T> || Container<T>;

template <class T>
constexpr const char* kindOf() {
  if constexpr (requires { typename T::mapped_type; }) return "map";
  if constexpr (requires { typename T::key_type; }) return "set";
  return "list";
}

inline Value words(const char* text) { return {.is = Value::Is::words, .address = text}; }

inline Value truth(bool value) { return words(value ? "true" : "false"); }

/** For a table within a table, and for a value that is about to go: neither can be watched. */
template <class T>
Value describeInPassing(const T& value) {
  if constexpr (Table<T>) {
    constexpr char kind = *kindOf<T>();
    return words(kind == 'm' ? "a map" : kind == 's' ? "a set" : "a list");
  } else {
    return describe(value);
  }
}

template <class T>
void listItems(const T& table) {
  if constexpr (Adaptor<T>) {
    struct Opened : T {
      static const auto& itemsOf(const T& adaptor) { return adaptor.*&Opened::c; }
    };
    listItems(Opened::itemsOf(table));
  } else if constexpr (Bits<T>) {
    for (unsigned long at = 0; at < table.size() && kata_item(truth(table.test(at)));) at++;
  } else if constexpr (requires { typename T::mapped_type; }) {
    for (const auto& [key, value] : table) {
      kata_item(describeInPassing(key));
      if (!kata_item(describeInPassing(value))) break;
    }
  } else {
    for (const typename T::value_type& item : table) {
      if (!kata_item(describeInPassing(item))) break;
    }
  }
}

template <class T>
Value describeTable(const T* table) {
  static constexpr TableType type = {kindOf<T>(), sizeof(T), [](const void* address, Size) {
                                       listItems(*static_cast<const T*>(address));
                                     }};
  return {.is = Value::Is::table, .address = table, .type = &type, .count = 1};
}

/** A count of 0 leaves it to the host to find out whether a pointer leads to an array. */
template <class Item>
Value describeArray(const Item* items, Size count) {
  static constexpr TableType type = {
      "list", sizeof(Item), [](const void* address, Size length) {
        const auto* item = static_cast<const Item*>(address);
        while (length-- > 0 && kata_item(describeInPassing(*item))) item++;
      }};
  return {.is = Value::Is::table, .address = items, .type = &type, .count = count};
}

template <class T>
Value describePointer(const T* pointer) {
  if (pointer == nullptr) return words("nullptr");
  if constexpr (std::is_class_v<T> && Table<T>) {
    return describeTable(pointer);
  } else if constexpr (std::is_class_v<T>) {
    return {.is = Value::Is::object, .address = pointer, .type = &typeTag<T>};
  } else if constexpr (std::is_scalar_v<T>) {
    return describeArray(pointer, 0);
  } else {
    return words("a pointer");
  }
}

/** A pair or a tuple stands for the first pointer in it. */
template <Size at = 0, class T>
Value describeTuple(const T& tuple) {
  if constexpr (at == std::tuple_size<T>::value) {
    return words("a tuple");
  } else if constexpr (std::is_pointer_v<std::remove_cvref_t<std::tuple_element_t<at, T>>>) {
    return describe(std::get<at>(tuple));
  } else {
    return describeTuple<at + 1>(tuple);
  }
}

template <class T>
Value describe(const T& value) {
  if constexpr (std::is_same_v<std::remove_cv_t<T>, bool> || Bit<T>) {
    return truth(value);
  } else if constexpr (std::is_arithmetic_v<T> || std::is_enum_v<T>) {
    return {.is = Value::Is::number, .number = static_cast<double>(value)};
  } else if constexpr (std::is_null_pointer_v<T>) {
    return words("nullptr");
  } else if constexpr (std::is_bounded_array_v<T>) {
    return describeArray(&value[0], std::extent_v<T>);
  } else if constexpr (requires { describePointer(value); }) {
    return describePointer(value);
  } else if constexpr (requires { typename T::element_type; describePointer(value.get()); }) {
    return describePointer(value.get());
  } else if constexpr (!std::is_class_v<T> || std::is_volatile_v<T>) {
    return words("an object");
  } else if constexpr (Text<T> && requires { std::string_view(value); }) {
    return {.is = Value::Is::text, .address = value.data(), .count = value.size()};
  } else if constexpr (!Table<T> && requires { std::tuple_size<T>::value, std::get<0>(value); }) {
    return describeTuple(value);
  } else {
    return describePointer(std::addressof(value));
  }
}

template <class... T>
void note(int site, const T&... values) {
  if (!kata_recording) return;
  const Value described[] = {describe(values)..., {}};
  kata_note(site, described, sizeof...(values));
}

/**
 * `(Pass(site), x)` reports x and gives it on as it was. Where x is void, or an array of variable
 * length, no template fits, and the ordinary comma does the rest.
 */
struct Pass {
  int site;
  constexpr explicit Pass(int site) : site(site) {}
};

template <class T>
void noteTemporary(int site, const T& value) {
  if (!kata_recording) return;
  Value described = describeInPassing(value);
  if (described.address == std::addressof(value)) described = words("an object");
  kata_note(site, &described, 1);
}

template <class T>
constexpr T operator,(Pass pass, T&& value) {
  if (std::is_constant_evaluated()) return static_cast<T&&>(value);
  if constexpr (std::is_class_v<T>) {
    noteTemporary(pass.site, value);
  } else {
    note(pass.site, value);
  }
  return static_cast<T&&>(value);
}

/** Reports variables that have just been declared, and tells the host when they are gone. */
template <class... Declared>
class Variables {
 public:
  explicit Variables(int site, const std::remove_reference_t<Declared>&... values)
      : extents{extentOf<Declared>(values)...} {
    for (const Extent& extent : extents) kata_lifetime(extent.address, extent.size, true);
    note(site, values...);
  }

  ~Variables() {
    for (const Extent& extent : extents) kata_lifetime(extent.address, extent.size, false);
  }

 private:
  struct Extent {
    const void* address = nullptr;
    Size size = 0;
  };

  template <class T>
  static Extent extentOf(const std::remove_reference_t<T>& value) {
    if constexpr (std::is_class_v<T> || std::is_array_v<T>) {
      return {const_cast<const std::remove_cv_t<T>*>(std::addressof(value)), sizeof(T)};
    } else {
      return {};
    }
  }

  Extent extents[sizeof...(Declared)];
};

/** Reports how a function is left. */
class Frame {
 public:
  Frame(int leave, int unwind) : leave(leave), unwind(unwind) {}

  ~Frame() { note(std::uncaught_exceptions() > exceptions ? unwind : leave); }

 private:
  int leave;
  int unwind;
  int exceptions = std::uncaught_exceptions();
};

}  // namespace kata_adapter
