#include "tests/fuzz/common.hpp"

#include "src/show/refusal.hpp"

namespace typecert::fuzz {

void require(bool condition, const char* fault) {
  if (!condition) throw std::logic_error(fault);
}

void refuse_internal_fault(const Error& error) {
  const std::string message = render(error);
  require(!std::string_view(error.what()).starts_with("internal fault"), message.c_str());
}

std::pair<std::string, std::optional<std::string>> two_files(const std::string& input) {
  const std::size_t end = input.find('\f');
  if (end == std::string::npos) return {input, std::nullopt};
  return {input.substr(0, end), input.substr(end + 1)};
}

void show(Certificate certificate, const std::optional<Text>& display_file) {
  Reading reading(std::move(certificate), {}, display_file, {.longest_quote = 100});
  if (reading.refused_step()) (void)refusal_error(reading, "", true);
  Display display(reading, {.conditions = true});
  int rows = 0;
  walk_tree(reading.shape(), reading.certificate().claims, {.depth = 4}, [&](const TreeRow& row) {
    if (++rows <= 20) (void)display.row(row);
  });
}

}  // namespace typecert::fuzz
