// Finds a type for every phrase, whenever the rules allow one.
#pragma once

#include "src/languages/imp/terms.hpp"

namespace typecert::imp {

/// The type of each node, before any subsumption. Rejects a program that no derivation types.
NodeTerms infer(Builder& builder, const Program& program, const Text& text);

}  // namespace typecert::imp
