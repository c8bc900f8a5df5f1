// A calculus in the order of its rule file, as far as a prover allows.
#pragma once

#include <variant>

#include "exporters/common/commentary.hpp"
#include "exporters/common/groups.hpp"

namespace typecert {

using Section =
    std::variant<Commentary::Passage, Group<SortId>, Group<FunctionId>, Group<JudgmentId>>;

/// Each group stands where its last member is declared, or else straight after the last thing that
/// it refers to.
std::vector<Section> outline(const Calculus& calculus, const Commentary& commentary);

}  // namespace typecert
