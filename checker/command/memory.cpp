// Asks for huge pages behind the heap and large arrays. Page faults would take up to half the time.
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <atomic>
#include <cstdlib>
#include <new>

namespace {

constexpr std::size_t page = std::size_t{1} << 21;

/// Makes one heap, for all threads, that grows by several huge pages at a time.
char* start_heap() {
  mallopt(M_ARENA_MAX, 1);
  mallopt(M_TOP_PAD, 8 * page);
  mallopt(M_MMAP_THRESHOLD, page);
  return static_cast<char*>(sbrk(0));
}

}  // namespace

void* operator new(std::size_t size) {
  static char* const start = start_heap();
  static std::atomic<char*> advised = start;
  void* block = nullptr;
  if (size < page) {
    block = std::malloc(size == 0 ? 1 : size);
  } else if (posix_memalign(&block, page, size) == 0) {
    madvise(block, size, MADV_HUGEPAGE);
  }
  if (char* const end = static_cast<char*>(sbrk(0)); end != advised) {
    madvise(start, (advised = end) - start, MADV_HUGEPAGE);
  }
  return block != nullptr ? block : throw std::bad_alloc();
}
void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }
