// The libFuzzer program. TYPECERT_FUZZ names the target; scripts/fuzz runs it.
#include <cstdint>
#include <cstdlib>

#include "src/support/stack.hpp"
#include "tests/fuzz/targets.hpp"

extern "C" int LLVMFuzzerRunDriver(int* argc, char*** argv,
                                   int (*callback)(const std::uint8_t* data, std::size_t size));

namespace {

// No exception may unwind into libFuzzer: one that gets here ends the run as a crash.
int run_one(const std::uint8_t* data, std::size_t size) noexcept {
  static const char* const name = std::getenv("TYPECERT_FUZZ");
  static const auto target = typecert::fuzz::targets().at(name != nullptr ? name : "");
  target(std::string(data, data + size));
  return 0;
}

}  // namespace

int main(int argc, char** argv) {
  int status = 0;
  constexpr std::uint64_t nesting = 2000;
  typecert::with_deep_stack(nesting, [&] { status = LLVMFuzzerRunDriver(&argc, &argv, run_one); });
  return status;
}
