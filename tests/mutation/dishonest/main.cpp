// dishonest-producer VERSION SECONDS [FIRST_ROUND]
//
// Searches for false claims by a version of the Standard ML rules, for so much processor time.
#include <ctime>
#include <iostream>
#include <span>

#include "checker/kernel/error.hpp"
#include "src/support/stack.hpp"
#include "tests/mutation/dishonest/search.hpp"

int main(int argc, char** argv) {
  using namespace typecert;
  const std::span arguments(argv, argc);
  if (argc < 3 || argc > 4) {
    std::cerr << "usage: dishonest-producer VERSION SECONDS [FIRST_ROUND]\n";
    return 2;
  }
  mutation::Findings findings;
  const std::uint64_t first = argc > 3 ? std::stoull(arguments[3]) : 0;
  std::uint64_t round = first;
  with_deep_stack(Limits{}.nesting, [&] {
    while (std::clock() / CLOCKS_PER_SEC < std::stol(arguments[2])) {
      const std::size_t known = findings.derivable.size() + findings.passed.size();
      mutation::search_round(std::stoi(arguments[1]), round, findings);
      if (findings.derivable.size() + findings.passed.size() > known)
        std::cout << "round " << round << " finds something new" << std::endl;
      ++round;
    }
  });
  for (const auto& [why, claim] : findings.derivable)
    std::cout << "\nderivable, but " << why << ":\n" << claim << '\n';
  for (const auto& [why, claim] : findings.passed)
    std::cout << "\npassed, but " << why << ":\n" << claim << '\n';
  std::cout << round - first << " rounds, " << findings.tried << " derivations tried, "
            << findings.derived << " new claims derived\n";
  return findings.derivable.empty() && findings.passed.empty() ? 0 : 1;
}
