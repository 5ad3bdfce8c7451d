// AddressSanitizer's interface. The host is the same with and without it, so it is looked up.
#pragma once

#include <dlfcn.h>

#include <cstddef>

namespace sanitizer {

template <class Function>
Function* find(const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_DEFAULT, name));
}

inline auto* const allocatedBytes = find<size_t()>("__sanitizer_get_current_allocated_bytes");
inline auto* const error = find<const char*()>("__asan_get_report_description");
inline auto* const errorAddress = find<void*()>("__asan_get_report_address");
inline auto* const freedAt = find<size_t(void*, void**, size_t, int*)>("__asan_get_free_stack");
inline auto* const locate =
    find<const char*(void*, char*, size_t, void**, size_t*)>("__asan_locate_address");

inline const bool present = allocatedBytes != nullptr;

/** The host handles signals itself. Large fake stacks would make a deep recursion crawl. */
constexpr const char* options =
    "detect_leaks=0:handle_segv=0:handle_sigbus=0:handle_sigfpe=0:use_sigaltstack=0:"
    "detect_stack_use_after_return=1:max_uar_stack_size_log=16:detect_odr_violation=0:"
    "quarantine_size_mb=32:malloc_context_size=12:symbolize=0:verify_asan_link_order=0:"
    "new_delete_type_mismatch=0";

}  // namespace sanitizer
