#include "src/support/stack.hpp"

#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include <algorithm>
#include <exception>

#include "checker/kernel/error.hpp"

namespace typecert {
namespace {

struct Guard {
  std::uint64_t depth = 0;
  std::uint64_t limit = Limits{}.nesting;
  std::uintptr_t floor = 0;  ///< The lowest address that guarded recursion may reach.
};

Guard& guard() {
  thread_local Guard state;
  return state;
}

struct Job {
  const std::function<void()>* work;
  std::uint64_t nesting;
  std::size_t stack_size;
  std::exception_ptr failure;
};

std::uintptr_t stack_position() {
  return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
}

void* run_job(void* argument) {
  Job& job = *static_cast<Job*>(argument);
  // The last quarter is kept for unguarded work, such as destroying a deep tree.
  guard() = {0, job.nesting, stack_position() - job.stack_size / 4 * 3};
  try {
    (*job.work)();
  } catch (...) {
    job.failure = std::current_exception();
  }
  return nullptr;
}

/// Under `ulimit -v`, leave most of the address space to the heap.
std::size_t wanted_stack_size() {
  constexpr rlim_t most = rlim_t{1} << 32;
  constexpr rlim_t megabyte = 1 << 20;
  rlimit space{};
  if (getrlimit(RLIMIT_AS, &space) != 0) return most;
  return std::clamp(space.rlim_cur / 4 / megabyte * megabyte, megabyte, most);
}

}  // namespace

void with_deep_stack(std::uint64_t nesting, const std::function<void()>& work) {
  Job job{&work, nesting, wanted_stack_size(), nullptr};
  void* stack = mmap(nullptr, job.stack_size, PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
  if (stack == MAP_FAILED) throw Error(Status::Limit, "there is no memory for the stack");
  mprotect(stack, 1 << 16, PROT_NONE);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstack(&attributes, stack, job.stack_size);
  pthread_t thread{};
  const bool started = pthread_create(&thread, &attributes, run_job, &job) == 0;
  if (started) pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
  munmap(stack, job.stack_size);
  if (!started) throw Error(Status::Limit, "no thread can be started");
  if (job.failure) std::rethrow_exception(job.failure);
}

Nested::Nested() {
  Guard& state = guard();
  if (state.depth >= state.limit) exceed("nesting", state.limit);
  if (stack_position() < state.floor) {
    throw Error(Status::Limit, "the program is nested too deeply for the memory at hand");
  }
  ++state.depth;
}

Nested::~Nested() { --guard().depth; }

}  // namespace typecert
