// Asks for huge pages behind the heap and large arrays. Page faults would take up to half the time.
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <atomic>
#include <cstdint>
#include <cstdlib>
#include <new>

extern "C" void* __real_realloc(void* block, std::size_t size);

namespace {

constexpr std::size_t page = std::size_t{1} << 12;
constexpr std::size_t huge_page = std::size_t{1} << 21;

/// Makes one heap, for all threads, that starts on a huge page and grows by several at a time.
char* start_heap() {
  mallopt(M_ARENA_MAX, 1);
  mallopt(M_TOP_PAD, 8 * huge_page);
  mallopt(M_MMAP_THRESHOLD, huge_page);
  return static_cast<char*>(sbrk(0));
}

void advise_heap() {
  static char* const start = start_heap();
  static std::atomic<char*> advised = start;
  if (char* const end = static_cast<char*>(sbrk(0)); end != advised)
    madvise(start, (advised = end) - start, MADV_HUGEPAGE);
}

/// The advice covers the whole of the block's mapping, which must stay in one piece to be moved.
void* advised(void* block, std::size_t size) {
  if (block == nullptr || size < huge_page) return block;
  const std::size_t offset = reinterpret_cast<std::uintptr_t>(block) % page;
  madvise(static_cast<char*>(block) - offset, offset + malloc_usable_size(block), MADV_HUGEPAGE);
  return block;
}

}  // namespace

/// The linker sends calls of realloc here. A mapping of whole huge pages is placed on a boundary.
extern "C" void* __wrap_realloc(void* block, std::size_t size) {
  constexpr std::size_t overhead = 64;
  if (size >= huge_page && size < SIZE_MAX / 2)
    size = (size + overhead + huge_page - 1) / huge_page * huge_page - overhead;
  return advised(__real_realloc(block, size), size);
}

void* operator new(std::size_t size) {
  advise_heap();
  void* const block =
      size < huge_page ? std::malloc(size == 0 ? 1 : size) : __wrap_realloc(nullptr, size);
  return block != nullptr ? block : throw std::bad_alloc();
}
void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }
