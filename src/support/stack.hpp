// Parsers and inferencers recurse over programs. They run on a large stack, under a guard.
#pragma once

#include <cstdint>
#include <functional>

namespace typecert {

/// Runs `work` on a stack of up to 4 GB of address space, and passes on what it throws.
/// `nesting` is the most `Nested` guards that may be alive at once.
void with_deep_stack(std::uint64_t nesting, const std::function<void()>& work);

/// Put one in each function that recurses over user input. It throws `Status::Limit` when the
/// nesting limit or the end of the stack is reached.
class Nested {
 public:
  Nested();
  Nested(const Nested&) = delete;
  Nested(Nested&&) = delete;
  Nested& operator=(const Nested&) = delete;
  Nested& operator=(Nested&&) = delete;
  ~Nested();
};

}  // namespace typecert
