// Counts the bytes that `new` hands out. It is linked in place of the sanitizer, which has its own.
#include <cstdlib>
#include <new>

#ifdef __APPLE__
#include <malloc/malloc.h>
#define malloc_usable_size malloc_size
#else
#include <malloc.h>
#endif

#include "memory.hpp"

static long long sizeOf(void* block) { return static_cast<long long>(malloc_usable_size(block)); }

void* operator new(std::size_t size) {
  void* block = std::malloc(size == 0 ? 1 : size);
  if (block == nullptr) throw std::bad_alloc();
  if (allocations.counting) allocations.allocated += sizeOf(block);
  return block;
}

void operator delete(void* block) noexcept {
  if (allocations.counting) allocations.freed += sizeOf(block);
  std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept { operator delete(block); }
