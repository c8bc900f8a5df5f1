// The entry point of every test program.
#define CATCH_CONFIG_RUNNER
#include <catch2/catch.hpp>

#include "checker/kernel/error.hpp"
#include "src/support/stack.hpp"

int main(int argc, char** argv) {
  int status = 0;
  typecert::with_deep_stack(typecert::Limits{}.nesting,
                            [&] { status = Catch::Session().run(argc, argv); });
  return status;
}
