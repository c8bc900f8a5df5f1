// The looping store of section 2.3 of the report, typed coinductively as it is there.
#pragma once

#include "src/producer/builder.hpp"

namespace typecert::test {

/// Only an update can make this store, and `certify` keeps coinduction from programs with update,
/// so the derivation is spelt out. Its claim is about examples/imp/cycle.imp.
Certificate looping_store();

}  // namespace typecert::test
