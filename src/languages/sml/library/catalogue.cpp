#include "src/languages/sml/library/catalogue.hpp"

#include <map>

#include "src/languages/sml/syntax/parser.hpp"

namespace typecert {
const std::map<std::string, std::string_view>& sml_library_files();
}

namespace typecert::sml::library {
namespace {

std::string_view content(std::string_view name) {
  return sml_library_files().at(std::string(name));
}

/// Removes from `text` what comes before the first separator, and the separator.
std::string_view take(std::string_view& text, char separator) {
  const std::string_view first = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), first.size() + 1));
  return first;
}

/// The lines that start a module's declaration, each cut down to the module's name.
std::vector<BoundName> headings(std::string_view text) {
  std::vector<BoundName> found;
  while (!text.empty()) {
    std::string_view line = take(text, '\n');
    if (line.empty() || line[0] == ' ') continue;
    const std::string_view keyword = take(line, ' ');
    if (keyword == "structure") found.push_back({Space::Structure, take(line, ' ')});
    if (keyword == "signature") found.push_back({Space::Signature, take(line, ' ')});
    if (keyword == "functor") found.push_back({Space::Functor, take(line, ' ')});
  }
  return found;
}

}  // namespace

const Fixities& fixities() {
  static const Fixities standard = [] {
    ParseContext context;
    parse({"fixities.sml", std::string(content("fixities.sml"))}, 0, context, Author::Library);
    return context.fixities;
  }();
  return standard;
}

Catalogue::Catalogue(Dialect dialect, bool as_first_edition)
    : dialect_(dialect), as_first_edition_(as_first_edition) {
  std::string_view unit;
  std::string_view index = content("index");
  index.remove_prefix(index.find("*)\n\n") + 2);
  while (!index.empty()) {
    std::string_view line = if_chosen(take(index, '\n'), {});
    const std::string_view first = take(line, ' ');
    if (first == "unit") {
      unit = line;
    } else if (!first.empty()) {
      File file{{}, unit, {}};
      while (!line.empty()) {
        std::string_view setting = take(line, ' ');
        const std::string_view variable = take(setting, '=');
        if (!variable.empty())
          (first == "set" ? settings_ : file.variables).emplace_back(variable, setting);
      }
      if (first == "set") continue;
      std::string_view folder = value(first, {}).value_or("");
      do {
        file.name = first;
        if (!folder.empty()) file.name.append("/").append(take(folder, ','));
        add_instances(file);
      } while (!folder.empty());
    }
  }
}

void Catalogue::add_instances(File file) {
  const std::vector<BoundName> modules = headings(content(file.name));
  std::string_view values = file.variables.empty() ? "" : file.variables[0].second;
  do {
    if (!file.variables.empty()) file.variables[0].second = take(values, ',');
    for (const BoundName& module : modules) {
      std::string name;
      substitute(module.name, file, name);
      declared_[static_cast<std::size_t>(module.space)].emplace(std::move(name), files_.size());
    }
    files_.push_back(file);
  } while (!values.empty());
}

std::optional<std::string_view> Catalogue::value(std::string_view variable,
                                                 const File& file) const {
  for (const Variables* variables : {&file.variables, &settings_}) {
    for (const auto& [name, text] : *variables) {
      if (name == variable) return text;
    }
  }
  return std::nullopt;
}

std::string_view Catalogue::if_chosen(std::string_view line, const File& file) const {
  constexpr std::string_view opening = " (* if ";
  const std::size_t start = line.ends_with("*)") ? line.find(opening) : std::string_view::npos;
  if (start == std::string_view::npos) return line;
  for (std::string_view words = line.substr(start + opening.size()); !words.empty();) {
    const std::string_view word = take(words, ' ');
    if (word == name_of(dialect_) || word == value("form", file) ||
        (as_first_edition_ && word == "first-edition")) {
      return line.substr(0, start);
    }
  }
  return {};
}

// NOLINTBEGIN(misc-no-recursion): as deep as the library's own variables and inclusions.
void Catalogue::substitute(std::string_view line, const File& file, std::string& result) const {
  for (result += take(line, '$'); !line.empty(); result += take(line, '$')) {
    const std::string_view name = take(line, '}').substr(1);
    if (const auto text = value(name, file)) {
      substitute(*text, file, result);
    } else {
      result += expanded(name, file);
    }
  }
}

std::string Catalogue::expanded(std::string_view name, const File& file) const {
  std::string result;
  for (std::string_view text = content(name); !text.empty(); result += '\n')
    substitute(if_chosen(take(text, '\n'), file), file, result);
  return result;
}
// NOLINTEND(misc-no-recursion)

Text Catalogue::text(std::size_t file) const {
  const std::string_view name = files_[file].name;
  return {std::string(prefix).append(name), expanded(name, files_[file])};
}

Text Catalogue::epilogue() const {
  return {std::string(prefix) + "epilogue.sml", expanded("epilogue.sml", {})};
}

std::optional<std::size_t> Catalogue::declaring(Space space, const std::string& name) const {
  const auto found = declared(space).find(name);
  return found == declared(space).end() ? std::nullopt : std::optional(found->second);
}

std::vector<std::string> Catalogue::lacking() const {
  std::vector<std::string> names;
  const std::string list = expanded("lacking", {});
  for (std::string_view text = std::string_view(list).substr(list.find("*)") + 2); !text.empty();) {
    std::string_view line = take(text, '\n');
    std::string path;
    while (!line.empty()) {
      const std::string_view word = take(line, ' ');
      if (word.ends_with('.')) {
        path = word;
      } else if (!word.empty()) {
        names.push_back(path + std::string(word));
      }
    }
  }
  return names;
}

}  // namespace typecert::sml::library
