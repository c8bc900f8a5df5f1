// <typecert/builder.hpp>: builds and writes certificates. See docs/api.md.
#pragma once

#include "checker/rules/loader.hpp"
#include "src/derivation/builder.hpp"
#include "src/derivation/runner.hpp"
#include "src/writers/writer.hpp"
