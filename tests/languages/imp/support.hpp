// Certifies impς programs in process, and makes up programs to try.
#pragma once

#include <array>
#include <random>

#include "src/languages/imp/language.hpp"

namespace typecert::test {

struct Mode {
  const char* semantics = "stacks";
  const char* store_typing = "store-types";
};

inline constexpr std::array<Mode, 2> by_store_types{{{"stacks"}, {"natural-deduction"}}};
inline constexpr std::array<Mode, 2> by_coinduction{
    {{"stacks", "coinductive"}, {"natural-deduction", "coinductive"}}};

/// Both put the certificate through the kernel.
Outcome type_imp(const std::string& source, const Limits& limits = {});
Outcome run_imp(const std::string& source, Mode mode = {}, std::uint64_t fuel = 1'000'000);

std::string imp_example(const std::string& name);

/// Closed programs over the labels `a` and `b`. Many are ill typed.
class RandomImp {
 public:
  explicit RandomImp(unsigned seed) : random_(seed) {}

  std::string term(unsigned size, unsigned scope = 0);

 private:
  unsigned below(unsigned bound) { return random_() % bound; }
  std::string label() { return below(2) == 0 ? "a" : "b"; }
  std::string type(unsigned depth);
  std::string method(unsigned size, unsigned scope);

  std::mt19937 random_;
};

}  // namespace typecert::test
