// What the compiler's own checks call. Being here, they need no sanitizer library.
#pragma once

#include "interface.hpp"

// NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" {
__attribute__((used)) inline void __ubsan_handle_missing_return(void* /*where*/) {
  kata_stop("missing-return");
}
__attribute__((used)) inline void __ubsan_handle_out_of_bounds(void* /*where*/, void* /*index*/) {
  kata_stop("out-of-bounds");
}
}
// NOLINTEND(bugprone-reserved-identifier)
