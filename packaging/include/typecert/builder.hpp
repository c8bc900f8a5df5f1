// <typecert/builder.hpp>: builds and writes certificates. See docs/api.md.
#pragma once

#include "checker/rules/loader.hpp"
#include "src/producer/builder.hpp"
#include "src/producer/runner.hpp"
#include "src/writers/writer.hpp"
