// A dishonest producer for Standard ML. A pinned forgery shows that a line of a rule is needed;
// this looks for a line that is missing.
//
// It starts from the honest certificate of a program in seeds/. It replays the typing with altered
// witnesses, on the program and on ill-typed neighbours of it, and it rewrites the store typing.
// Whatever the kernel accepts is then put to `audit`.
#pragma once

#include <cstdint>
#include <map>
#include <string>

namespace typecert::mutation {

struct Findings {
  std::uint64_t tried = 0;
  std::uint64_t derived = 0;  ///< Those tries that the kernel accepted, with a new claim.
  /// Claims about their source that the kernel accepts and `audit` refuses: faults of the rules.
  /// For each reason, the first such.
  std::map<std::string, std::string> derivable;
  /// Claims that `audit` passes although inference rejects their program, or their run has another
  /// outcome; and typings under which the run goes wrong.
  std::map<std::string, std::string> passed;
};

constexpr std::string_view ill_typed = "inference rejects the program";

/// The number chooses the program and all the changes. The certificates of version 1 are stored.
void search_round(int version, std::uint64_t round, Findings& findings);

}  // namespace typecert::mutation
