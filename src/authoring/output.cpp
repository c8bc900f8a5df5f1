#include "src/authoring/output.hpp"

#include <algorithm>

namespace typecert::authoring {
namespace {

/// A mark is its number between these. `quote` lets neither into a literal.
constexpr char mark_begin = '\x01';
constexpr char mark_end = '\x02';
constexpr std::size_t most_instances = 5000;
constexpr std::size_t largest_sort = 200;

std::size_t width(const std::string& text) {
  return std::ranges::count_if(unmarked(text), [](char c) { return (c & 0xC0) != 0x80; });
}

bool has_capital_stem(const std::string& name) {
  const std::size_t stem = name.find_first_not_of('_');
  return stem != std::string::npos && is_capital(name[stem]);
}

}  // namespace

std::string plain_variable(const std::string& name) {
  return has_capital_stem(name) ? "_" + name : name;
}

std::string authors_variable(const std::string& name) {
  return has_capital_stem(name) ? name.substr(1) : name;
}

std::string applied(const std::string& name, const Texts& arguments) {
  return name + "(" + join(arguments) + ")";
}

std::string construct(const Variant& variant, const Texts& arguments) {
  if (variant.name == "::") return join(arguments, " :: ");
  return arguments.empty() ? variant.name : applied(variant.name, arguments);
}

std::string rule_text(const Texts& above, const std::string& name, const std::string& conclusion) {
  constexpr std::size_t longest_bar = 80;
  std::string text = "rule\n";
  std::size_t bar = std::max<std::size_t>(width(conclusion), 3);
  for (const std::string& line : above) {
    text.append("  ").append(line).append("\n");
    bar = std::max(bar, width(line));
  }
  return text + "  " + std::string(std::min(bar, longest_bar), '-') + " " + name + "\n  " +
         conclusion + "\n\n";
}

std::string notation_text(const Notation& notation) {
  if (!notation.format) return "";
  std::string text = "  " + quote(*notation.format);
  if (notation.level == Notation::atomic) return text;
  const char* side = notation.associates == Notation::Side::Left    ? " left "
                     : notation.associates == Notation::Side::Right ? " right "
                                                                    : " level ";
  return text + side + std::to_string(notation.level);
}

std::string unmarked(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == mark_begin) {
      at = text.find(mark_end, at);
    } else {
      plain += text[at];
    }
  }
  return plain;
}

std::string Output::mark(const Extent& origin) {
  marks_.push_back(origin);
  return mark_begin + std::to_string(marks_.size() - 1) + mark_end;
}

std::string Output::take_name(const std::string& wanted, Label label) {
  const auto is_free = [&](const std::string& name) {
    return !names_.contains(name) && !names_.contains(name + "_nil") &&
           !names_.contains(name + "_cons");
  };
  std::string name = wanted;
  for (int n = 2; !is_free(name); ++n) name = wanted + "_" + std::to_string(n);
  names_.insert(name);
  if (label.name.empty()) label.name = name;
  labels[name] = std::move(label);
  return name;
}

const Shape& Output::shape(const Type& type) {
  const auto [entry, is_new] = shapes_.try_emplace(type.text());
  Shape& made = entry->second;
  if (!is_new) return made;
  if (type.has_label()) {
    const std::string declaration = declare(type, made);
    generated_sorts_ += declaration;
    return made;
  }
  const auto declared = definitions.variants.find(type.name);
  made.name = type.name;
  if (declared != definitions.variants.end()) made.variants = declared->second;
  return made;
}

std::string Output::declare(const Type& type, Shape& made) {
  const std::vector<Type> parts(type.parts.begin(), type.parts.end() - 1);
  Texts names;
  for (const Type& part : parts) names.push_back(shape(part).name);
  const auto own = std::ranges::find(definitions.document.sorts, type.label(),
                                     [](const SortDeclaration& sort) { return sort.name.text; });
  const bool is_own = own != definitions.document.sorts.end();
  Notation notation = is_own ? own->notation : Notation{};
  const char* suffix = type.is(Type::Kind::List)     ? "_list"
                       : type.is(Type::Kind::Option) ? "_option"
                                                     : "_tuple";
  made.name = is_own ? type.label() : take_name(join(names, "_") + suffix, {});
  const std::string head = "sort " + (is_own ? mark(own->name.extent) : "") + made.name + " = ";
  if (type.is(Type::Kind::List)) {
    made.variants = {{"[]"}, {"::", {parts[0], type}}};
    return head + "list " + names[0] + notation_text(notation) + "\n";
  }
  if (type.is(Type::Kind::Option)) {
    const std::string stem = is_own ? made.name : names[0];
    made.variants = {{take_name("None_" + stem, {"None"})},
                     {take_name("Some_" + stem, {"Some"}), parts}};
    return head + made.variants[0].name + " \"None\" | " + construct(made.variants[1], names) +
           " \"Some({0})\"\n";
  }
  Texts holes;
  while (holes.size() < parts.size()) holes.push_back("{" + std::to_string(holes.size()) + "}");
  if (!notation.format) notation.format = applied("", holes);
  made.variants = {
      {take_name("Tuple_" + (is_own ? made.name : join(names, "_")), {"Tuple"}), parts}};
  return head + construct(made.variants[0], names) + notation_text(notation) + "\n";
}

std::string Output::instance(std::size_t function, std::vector<Type> parameters, Type result) {
  const auto& [text, meaning, in_library] = definitions.functions[function];
  std::string key = std::to_string(function) + ":" + result.text();
  for (const Type& parameter : parameters) key += ";" + parameter.text();
  if (const auto known = instances_.find(key); known != instances_.end()) return known->second;
  const auto is_huge = [](const Type& type) { return type.size() > largest_sort; };
  if (instances_.size() > most_instances || is_huge(result) ||
      std::ranges::any_of(parameters, is_huge)) {
    text->name.extent.reject("this function is used at ever larger sorts, or at too many");
  }
  std::string name = meaning->name;
  if (in_library || meaning->variables() > 0) {
    const std::string stem = name.substr(in_library && name[0] == '_' ? 1 : 0);
    const Notation notation = in_library && stem == "itself" ? Notation{"{0}"} : text->notation;
    name = take_name(stem + "_" + shape(parameters.empty() ? result : parameters[0]).name,
                     {stem, notation, in_library});
  } else {
    labels[name] = {name, text->notation, false};
  }
  pending.push_back({function, std::move(parameters), std::move(result), name});
  return instances_[key] = name;
}

std::string Output::call(std::string_view function, std::vector<Type> parameters, Type result,
                         const Texts& arguments) {
  return applied(
      instance(definitions.library_function(function), std::move(parameters), std::move(result)),
      arguments);
}

std::string Output::function(const std::string& name, const std::vector<Type>& parameters,
                             const Type& result, const Equations& equations) {
  Texts sorts;
  for (const Type& parameter : parameters) sorts.push_back(shape(parameter).name);
  std::string text = "function " + applied(name, sorts) + ": " + shape(result).name + "\n";
  for (const auto& [patterns, body] : equations) {
    // A fault of the equation as a whole is reported at its name, so that takes the first mark.
    const std::string all = join(patterns) + body;
    const std::string origin =
        all.starts_with(mark_begin) ? all.substr(0, all.find(mark_end) + 1) : "";
    const std::string left = applied(origin + unmarked(name), patterns);
    constexpr std::size_t widest = 93;
    const char* gap = width(left) + width(body) > widest ? " =\n      " : " = ";
    text.append("  | ").append(left).append(gap).append(body).append("\n");
  }
  return text + "\n";
}

std::string Output::judgment(const std::string& head, const std::vector<Type>& parameters,
                             const std::vector<bool>& is_output, const Notation& notation) {
  Texts sorts;
  for (const Type& parameter : parameters) {
    sorts.push_back((is_output[sorts.size()] ? "out " : "in ") + shape(parameter).name);
  }
  return applied(head, sorts) + notation_text(notation) + "\n\n";
}

Expansion Output::finish(const std::string& own) const {
  std::string marked = own;
  for (const auto& [heading, text] :
       {std::pair("Lists, options and tuples", generated_sorts_ + "\n"),
        std::pair("Premises over lists", generated_judgments),
        std::pair("Functions of the library, of binders and of comprehensions",
                  generated_functions)}) {
    if (text.size() > 1) marked.append("# ").append(heading).append("\n\n").append(text);
  }
  Expansion result{.text = "", .origins = {}, .labels = labels};
  for (std::size_t at = 0; at < marked.size(); ++at) {
    if (marked[at] != mark_begin) {
      result.text += marked[at];
      continue;
    }
    const std::size_t end = marked.find(mark_end, at);
    result.origins[result.text.size()] = marks_[std::stoul(marked.substr(at + 1, end - at - 1))];
    at = end;
  }
  while (result.text.ends_with("\n\n")) result.text.pop_back();
  return result;
}

}  // namespace typecert::authoring
