// Turns the search's answer into steps.
#pragma once

#include "src/producer/builder.hpp"
#include "src/search/search.hpp"

namespace typecert::search {

/// The search must have found an answer. Unknowns that are left in it get any value.
/// `variables` receives the values of the question's variables.
StepId rebuild(Search& search, Builder& builder, Bindings variables);

}  // namespace typecert::search
