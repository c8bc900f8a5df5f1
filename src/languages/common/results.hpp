// What certifying found, gathered while the builder is still at work.
#pragma once

#include "src/languages/language.hpp"
#include "src/producer/builder.hpp"

namespace typecert {

struct Results {
  std::string type;
  std::optional<std::string> value = {};
  std::optional<std::uint64_t> reductions = {};
  std::optional<Error> stopped = {};
};

inline Outcome finish(Builder& builder, Results results) {
  return {.certificate = builder.finish(),
          .type = std::move(results.type),
          .value = std::move(results.value),
          .reductions = results.reductions,
          .stopped = std::move(results.stopped)};
}

}  // namespace typecert
