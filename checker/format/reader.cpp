#include "checker/format/reader.hpp"

#include "checker/format/xml.hpp"
#include "checker/rules/loader.hpp"

namespace typecert {
namespace {

/// The rest of the magic shows whether line ends have been converted.
bool is_binary(std::string_view bytes) { return bytes.starts_with(binary_magic.substr(0, 6)); }

}  // namespace

Certificate parse_certificate(const std::string& name, std::string bytes,
                              const ReadOptions& options) {
  const RuleSource rules = [&](const std::string& calculus, std::uint64_t version) {
    return options.rules ? options.rules : builtin_calculus(calculus, version);
  };
  try {
    if (bytes.empty()) malformed("the file is empty");
    if (is_binary(bytes)) return parse_binary(bytes, rules, options.limits);
    return parse_xml(name, std::move(bytes), rules, options.limits);
  } catch (Error& error) {
    if (error.place.file.empty()) error.place.file = name;
    throw;
  }
}

Certificate read_certificate(const std::string& path, const ReadOptions& options) {
  return parse_certificate(path, read_bytes(path, options.limits), options);
}

std::optional<Place> place_of_step(const std::string& name, std::string bytes, StepId step) {
  if (is_binary(bytes)) return {};
  const Text text = decode(name, std::move(bytes));
  const std::string_view xml = text.content;
  std::uint32_t passed = 0;
  // Outside comments, each '<' starts a tag, and only a step's name starts with "step".
  for (std::size_t at = xml.find('<'); at < xml.size(); at = xml.find('<', at)) {
    if (xml.substr(at).starts_with("<step") && passed++ == index(step))
      return text.place(at, at + 5);
    at = xml.substr(at).starts_with("<!--") ? xml.find("-->", at + 4) : at + 1;
  }
  return {};
}

}  // namespace typecert
