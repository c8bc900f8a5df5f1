// Calculi and certificates written as text, for tests of what knows no language.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace typecert::test {

/// Loads a rule file that includes nothing, under the name "test.rules".
std::shared_ptr<const Calculus> rules_from(const std::string& text);

/// That of toy.rules.
std::shared_ptr<const Calculus> toy_calculus();

/// The values of the arguments of an assertion such as `eval(Num(1), 2 - 1)`. Outputs may be left
/// out.
std::vector<TermId> arguments_of(const Calculus& calculus, Terms& terms,
                                 const std::string& assertion);

/// Runs a goal such as `tower(3)` and claims the result.
Certificate derive(const std::string& goal, const Limits& limits = {},
                   const std::shared_ptr<const Calculus>& calculus = toy_calculus());

/// A valid certificate of the toy calculus, with a record of every kind.
Certificate sample_certificate();

std::string xml_of(const Certificate& certificate);
std::string binary_of(const Certificate& certificate);

/// `text` with the first `from` replaced. Throws if there is none, since the test would be idle.
std::string replaced(std::string text, std::string_view from, std::string_view to);
std::string repeated(std::string_view text, std::size_t times);

}  // namespace typecert::test
