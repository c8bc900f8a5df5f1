// How every part of typecert fails, and the limits at which it gives up.
#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace typecert {

/// The values are the exit statuses of the commands.
enum class Status { Success = 0, Rejected = 1, Unavailable = 2, Limit = 3 };

/// A stretch of one line of a file. Lines and columns count characters from 1; 0 is unknown.
struct Place {
  std::string file;
  std::size_t line = 0;
  std::size_t column = 0;
  std::string excerpt = {};  ///< The line, or the part of it around the column.
  std::string marker = {};   ///< Carets to print under the excerpt.
};

/// A warning, or a second place that explains an error.
struct Note {
  std::string message;
  Place place;
};

struct Error : std::runtime_error {
  Error(Status status, const std::string& message, Place place = {})
      : std::runtime_error(message), status(status), place(std::move(place)) {}

  Status status;
  Place place;
  std::vector<Note> notes;
  std::optional<std::size_t> step;
  std::string rule;
};

/// A value equal to its limit is allowed. The flag for `field_name` is `--max-field-name`.
struct Limits {
  std::uint64_t file_bytes = 4'000'000'000;
  std::uint64_t term_bytes = 4'000'000'000;  ///< All terms together.
  std::uint64_t integer_bits = 4'000'000;
  std::uint64_t work = 1'000'000'000;  ///< Function calls, and bytes that built-ins touch.
  std::uint64_t nesting = 1'000'000;   ///< Of source programs.
};

// These stay out of line, which keeps the loops that may call them small.
[[noreturn, gnu::noinline]] inline void malformed(std::string_view message) {
  throw Error(Status::Rejected, std::string(message));
}

[[noreturn, gnu::noinline]] inline void exceed(std::string_view flag, std::uint64_t limit) {
  throw Error(Status::Limit, "the limit --max-" + std::string(flag) + " " + std::to_string(limit) +
                                 " is exceeded; raise it to go on");
}

}  // namespace typecert
