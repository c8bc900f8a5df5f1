// What the fuzzers run on each input. An `Error` is a proper answer; anything else is a finding.
#pragma once

#include <functional>
#include <map>
#include <string>

namespace typecert::fuzz {

using Target = std::function<void(const std::string& input)>;

/// "xml", "binary", "rules", and the name of each source language.
std::map<std::string, Target> targets();

}  // namespace typecert::fuzz
