// AddressSanitizer's interface. The host is the same with and without it, so it is looked up.
#pragma once

#include <dlfcn.h>

#include <cstddef>
#include <cstdint>
#include <sstream>
#include <string>

namespace sanitizer {

template <class Symbol>
Symbol* find(const char* name) {
  return reinterpret_cast<Symbol*>(dlsym(RTLD_DEFAULT, name));
}

inline auto* const allocatedBytes = find<size_t()>("__sanitizer_get_current_allocated_bytes");
inline auto* const error = find<const char*()>("__asan_get_report_description");
inline auto* const errorAddress = find<void*()>("__asan_get_report_address");
inline auto* const freedAt = find<size_t(void*, void**, size_t, int*)>("__asan_get_free_stack");
inline auto* const firstPoisoned = find<void*(const void*, size_t)>("__asan_region_is_poisoned");
inline auto* const isBlock = find<int(const void*)>("__sanitizer_get_ownership");
inline auto* const sizeOfBlock = find<size_t(const void*)>("__sanitizer_get_allocated_size");
inline auto* const usesFakeStack = find<int>("__asan_option_detect_stack_use_after_return");

inline const bool present = allocatedBytes != nullptr;

/** Whether memory is known to be off limits, as what has been freed is. */
inline bool forbids(const void* address, size_t bytes = 1) {
  return present && firstPoisoned(address, bytes) != nullptr;
}

/**
 * Locals are kept on a fake stack, so that a use after their function has returned is seen. A deep
 * recursion fills it, and from then on each call searches all of it in vain.
 */
inline void watchLocals(bool wanted) {
  if (usesFakeStack != nullptr) *usesFakeStack = wanted ? 1 : 0;
}

/** The size of the allocation that begins at an address, or 0 if none is known to. */
inline size_t blockSize(const void* address) {
  return present && isBlock(address) != 0 ? sizeOfBlock(address) : 0;
}

/**
 * The name of the local variable that was at an address. The sanitizer's own look-up waits for a
 * lock that is held during a report, so this reads the header that the compiler puts on the frame:
 * a mark, then a text with the count of variables, and the offset, size and name of each.
 */
inline std::string localAt(const void* address) {
  constexpr uintptr_t live = 0x41B58AB3, retired = 0x45E0360E, alignment = 64, largest = 1 << 16;
  const auto* byte = static_cast<const char*>(address);
  size_t offset = reinterpret_cast<uintptr_t>(address) % alignment;
  for (; offset < largest; offset += alignment) {
    const auto* header = reinterpret_cast<const uintptr_t*>(byte - offset);
    if (header[0] != live && header[0] != retired) continue;
    std::istringstream text(reinterpret_cast<const char* const*>(header)[1]);
    size_t count = 0, start = 0, size = 0, length = 0;
    std::string name;
    text >> count;
    while (text >> start >> size >> length >> name) {
      if (offset < start + size) return name;
    }
    break;
  }
  return "";
}

/** The host handles signals itself. Large fake stacks would make a deep recursion crawl. */
constexpr const char* options =
    "detect_leaks=0:handle_segv=0:handle_sigbus=0:handle_sigfpe=0:use_sigaltstack=0:"
    "detect_stack_use_after_return=1:max_uar_stack_size_log=16:detect_odr_violation=0:"
    "quarantine_size_mb=32:malloc_context_size=12:symbolize=0:verify_asan_link_order=0:"
    "new_delete_type_mismatch=0";

}  // namespace sanitizer
