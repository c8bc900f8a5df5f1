// The path by which release 1.0 installed this header.
#pragma once

#include "src/producer/runner.hpp"
