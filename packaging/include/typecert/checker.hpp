// <typecert/checker.hpp>: loads rules, and reads, checks and prints certificates. See docs/api.md.
#pragma once

#include "checker/format/reader.hpp"
#include "checker/kernel/kernel.hpp"
#include "checker/rules/loader.hpp"
#include "checker/text/diagnosis.hpp"
#include "checker/text/notation.hpp"
