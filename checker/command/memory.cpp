// The programs' allocator. With the usual one, a short check spends a quarter of its time in malloc
// and a long one up to half in page faults. So small objects come from pools, and all memory is
// asked to be in huge pages.
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <new>

extern "C" void* __real_realloc(void* block, std::size_t size);

namespace {

constexpr std::size_t page = std::size_t{1} << 12;
constexpr std::size_t huge_page = std::size_t{1} << 21;
/// Unless the heap has room for it, a block of this size has a mapping of its own, and grows
/// without being copied.
constexpr std::size_t least_mapped = 2 * huge_page;

// The pools' region is cut into chunks, and each chunk into blocks of one size.
constexpr std::size_t grain = 16;
constexpr std::size_t largest_pooled = 1024;
constexpr std::size_t chunk_size = std::size_t{1} << 13;
constexpr std::size_t most_chunks = std::size_t{1} << 15;

struct FreeBlock {
  FreeBlock* next;
};

/// Each thread has its own, so they need no lock. A block goes to the thread that frees it.
thread_local std::array<FreeBlock*, largest_pooled / grain + 1> free_blocks;
std::array<std::uint8_t, most_chunks> grains_in_chunk;
std::atomic<std::size_t> chunks_used;
char* region;  ///< Set by the first allocation, which comes before any second thread.

/// Under `ulimit -v` or `-d`, a reserve would use the allowance up.
bool may_reserve() {
  return std::ranges::all_of(std::array{RLIMIT_AS, RLIMIT_DATA}, [](auto resource) {
    rlimit space{};
    return getrlimit(resource, &space) == 0 && space.rlim_cur == RLIM_INFINITY;
  });
}

bool start_region() {
  if (!may_reserve()) return false;
  constexpr std::size_t size = most_chunks * chunk_size;
  void* const start = mmap(nullptr, size, PROT_READ | PROT_WRITE,
                           MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (start == MAP_FAILED) return false;
  madvise(start, size, MADV_HUGEPAGE);
  region = static_cast<char*>(start);
  return true;
}

void fill_pool(std::size_t grains) {
  static const bool started = start_region();
  const std::size_t chunk = started && chunks_used < most_chunks ? chunks_used++ : most_chunks;
  if (chunk >= most_chunks) return;
  grains_in_chunk[chunk] = grains;
  for (std::size_t n = chunk_size / (grains * grain); n-- > 0;) {
    void* const block = region + chunk * chunk_size + n * grains * grain;
    free_blocks[grains] = new (block) FreeBlock{free_blocks[grains]};
  }
}

/// Makes one heap, for all threads, that grows by many huge pages at a time.
char* start_heap() {
  mallopt(M_ARENA_MAX, 1);
  mallopt(M_TOP_PAD, (may_reserve() ? 32 : 8) * huge_page);
  mallopt(M_MMAP_THRESHOLD, least_mapped);
  // Two blocks that are never touched: one makes the heap grow, and the other skips the rest of a
  // huge page that has already been broken into small ones.
  constexpr std::size_t first = huge_page / 8;
  static std::array<void* volatile, 2> fillers;
  char* const start = static_cast<char*>(sbrk(0));
  fillers[0] = std::malloc(first);
  madvise(start, static_cast<char*>(sbrk(0)) - start, MADV_HUGEPAGE);
  const auto end = reinterpret_cast<std::uintptr_t>(fillers[0]) + first;
  fillers[1] = std::malloc(huge_page - end % huge_page);
  return start;
}

/// Gives the start of the heap.
const char* advise_heap() {
  static char* const start = start_heap();
  static std::atomic<char*> advised = start;
  if (char* const end = static_cast<char*>(sbrk(0)); end != advised)
    madvise(start, (advised = end) - start, MADV_HUGEPAGE);
  return start;
}

/// The block is made to fill whole huge pages, so that its mapping starts on one. The advice covers
/// all of the mapping, which must stay in one piece.
void* map_block(void* old, std::size_t size) {
  constexpr std::size_t overhead = 64;
  void* const block =
      __real_realloc(old, (size + overhead - 1) / huge_page * huge_page + huge_page - overhead);
  if (block == nullptr) return nullptr;
  const std::size_t offset = reinterpret_cast<std::uintptr_t>(block) % page;
  madvise(static_cast<char*>(block) - offset, offset + malloc_usable_size(block), MADV_HUGEPAGE);
  return block;
}

}  // namespace

/// The linker sends calls of realloc here.
extern "C" void* __wrap_realloc(void* old, std::size_t size) {
  const char* const heap = advise_heap();
  if (size < least_mapped || size > SIZE_MAX / 2) return __real_realloc(old, size);
  if (old < heap || old >= sbrk(0)) return map_block(old, size);
  // realloc would copy before there is any advice.
  void* const block = map_block(nullptr, size);
  if (block == nullptr) return nullptr;
  std::memcpy(block, old, std::min(size, malloc_usable_size(old)));
  std::free(old);
  return block;
}

void* operator new(std::size_t size) {
  if (size <= largest_pooled) {
    const std::size_t grains = size == 0 ? 1 : (size + grain - 1) / grain;
    if (free_blocks[grains] == nullptr) fill_pool(grains);
    if (FreeBlock* const block = free_blocks[grains]) {
      free_blocks[grains] = block->next;
      return block;
    }
  }
  void* const block = __wrap_realloc(nullptr, size == 0 ? 1 : size);
  return block != nullptr ? block : throw std::bad_alloc();
}

void operator delete(void* block) noexcept {
  const std::size_t chunk =
      (reinterpret_cast<std::uintptr_t>(block) - reinterpret_cast<std::uintptr_t>(region)) /
      chunk_size;
  if (region == nullptr || chunk >= most_chunks) return std::free(block);
  FreeBlock*& pool = free_blocks[grains_in_chunk[chunk]];
  pool = new (block) FreeBlock{pool};
}

void operator delete(void* block, std::size_t /*size*/) noexcept { operator delete(block); }
