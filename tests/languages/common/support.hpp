// What the tests of the simply typed calculus and of Mini-ML share.
#pragma once

#include "src/languages/language.hpp"

namespace typecert::test {

/// Certifies a program, and has the kernel check the certificate.
Outcome certified(const Language& language, const std::string& program, Request request = {});

/// "line:column: message" of the rejection of a program.
std::string complaint(const Language& language, const std::string& program);

/// The certificate's claims, in the rule file's notation.
std::vector<std::string> claims_of(const Outcome& outcome);

/// The rules that none of the certificates applies.
std::vector<std::string> unused_rules(const std::vector<Outcome>& outcomes);

std::string times(std::size_t count, const std::string& text);

/// One step, in the rule language. With `right` for each "@" it is valid. With `wrong` it is not.
struct Forgery {
  std::string rule;
  std::vector<std::string> premises;
  std::string conclusion;
  std::string right, wrong;
  std::vector<std::string> witnesses = {};
};

/// Tries both versions of each step, taking its premises as given. Each side condition of the
/// calculus must be the cause of some refusal.
void check_forgeries(const std::string& schema, const std::vector<Forgery>& forgeries);

}  // namespace typecert::test
