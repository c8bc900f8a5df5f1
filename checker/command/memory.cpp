// Asks for huge pages behind large arrays, where page faults would take a sixth of a long check.
#include <sys/mman.h>

#include <cstdlib>
#include <new>

void* operator new(std::size_t size) {
  constexpr std::size_t page = std::size_t{1} << 21;
  void* block = nullptr;
  if (size < page) {
    block = std::malloc(size == 0 ? 1 : size);
  } else if (posix_memalign(&block, page, size) == 0) {
    madvise(block, size, MADV_HUGEPAGE);
  }
  return block != nullptr ? block : throw std::bad_alloc();
}
void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }
