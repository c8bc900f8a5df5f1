#include "exporters/coq/coq.hpp"

#include "exporters/coq/rules.hpp"

namespace typecert {

const std::map<std::string, std::string_view>& coq_library_files();

Folder export_coq_rules(const Calculus& calculus) {
  return {{"_CoqProject", "-Q . Typecert\nBuiltins.v\nRules.v\n"},
          {"Builtins.v", std::string(coq_library_files().at("Builtins.v"))},
          {"Rules.v", coq::rules_file(coq::Names(calculus))}};
}

}  // namespace typecert
