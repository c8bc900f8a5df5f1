// Holds a version 1 derivation to what its rules left to the producer.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace typecert::sml::version_1 {

/// Why the derivation of this claim is not to be believed, if it is not:
/// - it uses a type name that nothing declares, or realises one that the signature does not bind;
/// - it types a closure otherwise than the program's own derivation types its code;
/// - it gives a type another representation, or a constructor another type, than was declared.
std::optional<std::string> flaw_in(const Certificate& certificate, StepId claim);

}  // namespace typecert::sml::version_1
