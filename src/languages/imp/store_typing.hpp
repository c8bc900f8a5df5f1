// Types a run's result and store, and joins that to the program's typing in one claim.
#pragma once

#include "src/languages/imp/typing.hpp"

namespace typecert::imp {

/// `typed` and `evaluates` are the steps that conclude those judgments. This gives `typed_run`.
StepId type_run_by_store_type(Builder& builder, Typing& typing, StepId typed, StepId evaluates);

/// This gives `cotyped_run`. The program must have no update.
StepId type_run_coinductively(Builder& builder, Typing& typing, StepId typed, StepId evaluates);

}  // namespace typecert::imp
