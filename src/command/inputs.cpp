#include "src/command/inputs.hpp"

#include <algorithm>

#include "checker/format/reader.hpp"

namespace typecert {

Rules load_rules_option(const std::string& path, const Limits& limits) {
  return path.empty() ? Rules{} : load_authored_file(path, limits);
}

Certificate CertificateInput::read(const Limits& limits) const {
  const Rules loaded = load_rules_option(rules, limits);
  wording = loaded.wording;
  return read_certificate(path, {loaded.calculus, limits});
}

Checked CertificateInput::read_and_check(const Limits& limits) const {
  try {
    return check(read(limits));
  } catch (Error& error) {
    if (error.place.file.empty()) error.place.file = path;
    throw;
  }
}

const Language* find_language(std::string_view name) {
  const auto found = std::ranges::find(languages(), name, &Language::name);
  return found == languages().end() ? nullptr : &*found;
}

const Language* language_of(std::string_view path) {
  std::string lower(path);
  for (char& c : lower) c = static_cast<char>(std::tolower(c & 0xFF));
  for (const Language& language : languages()) {
    for (const std::string& ending : language.extensions) {
      if (lower.ends_with(ending)) return &language;
    }
  }
  return nullptr;
}

std::vector<Text> read_sources(const Language& language, const Strings& paths,
                               const Limits& limits) {
  if (paths.size() > 1 && !language.takes_several_files) {
    throw Error(Status::Unavailable, "a program in " + language.name + " is a single file");
  }
  std::vector<Text> sources;
  sources.reserve(paths.size());
  for (const std::string& path : paths) {
    const Text& source = sources.emplace_back(read_text(path, limits));
    if (source.content.empty() && !language.takes_several_files)
      source.reject(0, "the file is empty");
  }
  return sources;
}

std::string alternatives(const Strings& words) {
  std::string text;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0) text += i + 1 == words.size() ? " or " : ", ";
    text += words[i];
  }
  return text;
}

}  // namespace typecert
