// Counts the allocations of the thread that the board names.

#include <sys/prctl.h>

#include <cerrno>
#include <cstddef>

#include "board.hpp"

namespace {

lcdctl::standin::Board* counted_on = nullptr;

void count_allocation() {
  lcdctl::standin::Name thread{};
  if (counted_on != nullptr && prctl(PR_GET_NAME, thread.data()) == 0 &&
      thread == counted_on->watched_thread) {
    ++counted_on->allocations;
  }
}

[[gnu::constructor]] void attach() { counted_on = &lcdctl::standin::board(); }

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

#ifdef SANITIZER_OWNS_MALLOC

[[gnu::weak]] int __sanitizer_install_malloc_and_free_hooks(void (*allocated)(const volatile void*,
                                                                              std::size_t),
                                                            void (*freed)(const volatile void*));

[[gnu::constructor]] static void install_hooks() {
  if (__sanitizer_install_malloc_and_free_hooks != nullptr) {
    __sanitizer_install_malloc_and_free_hooks(
        [](const volatile void*, std::size_t) { count_allocation(); }, [](const volatile void*) {});
  }
}

#else

void* __libc_malloc(std::size_t size);
void* __libc_calloc(std::size_t count, std::size_t size);
void* __libc_realloc(void* memory, std::size_t size);
void* __libc_memalign(std::size_t alignment, std::size_t size);

void* malloc(std::size_t size) noexcept {
  count_allocation();
  return __libc_malloc(size);
}

void* calloc(std::size_t count, std::size_t size) noexcept {
  count_allocation();
  return __libc_calloc(count, size);
}

void* realloc(void* memory, std::size_t size) noexcept {
  count_allocation();
  return __libc_realloc(memory, size);
}

void* aligned_alloc(std::size_t alignment, std::size_t size) noexcept {
  count_allocation();
  return __libc_memalign(alignment, size);
}

int posix_memalign(void** memory, std::size_t alignment, std::size_t size) noexcept {
  *memory = aligned_alloc(alignment, size);
  return *memory != nullptr ? 0 : ENOMEM;
}

#endif
}
#pragma GCC visibility pop
