// The part of `Chart` that reads names and literals, and gives trees and errors.
#include <algorithm>
#include <array>
#include <cctype>

#include "src/authoring/chart.hpp"
#include "src/support/stack.hpp"

namespace typecert::authoring {
namespace {

constexpr int unknown_name = 600;
constexpr int wrong_count = 900;

bool is_keyword(std::string_view name) {
  constexpr std::array<std::string_view, 7> keywords = {"if",     "then", "else", "where",
                                                        "choose", "true", "false"};
  return std::ranges::find(keywords, name) != keywords.end();
}

/// The end of the parenthesised arguments at `at`, and how many there seem to be.
std::pair<std::size_t, std::size_t> skip_arguments(const Passage& passage, std::size_t at) {
  std::size_t count = passage.has(passage.skip(at + 1), ")") ? 0 : 1;
  for (int depth = 0; at < passage.text.size(); at = passage.token_end(at)) {
    const char c = passage.text[at];
    depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
    if (depth == 0) return {at + 1, count};
    if (depth == 1 && c == ',') ++count;
  }
  return {0, 0};
}

}  // namespace

/// Two ways to write one meaning make one node, so that they are no ambiguity.
int Chart::node(Node made) {
  const Meaning& meaning = *made.meaning;
  std::vector<std::size_t> key = {static_cast<std::size_t>(meaning.form), meaning.id, made.begin,
                                  made.end};
  key.insert(key.end(), made.parts.begin(), made.parts.end());
  const auto [entry, is_new] = node_ids_.try_emplace({std::move(key), meaning.name + made.text},
                                                     static_cast<int>(nodes_.size()));
  if (is_new) nodes_.push_back(std::move(made));
  return entry->second;
}

int Chart::fault(std::size_t begin, std::size_t end, std::string message) {
  faults_.emplace_back(passage_.extent(begin, end), std::move(message));
  return static_cast<int>(faults_.size()) - 1;
}

void Chart::add_atom(std::size_t at, std::size_t end, const Meaning* meaning, std::string text,
                     const Type& type, int cost) {
  add(at, {passage_.skip(end), type, node({meaning, at, end, {}, std::move(text)}), cost});
}

void Chart::add_atoms(std::size_t at) {
  const std::string& text = passage_.text;
  if (at == text.size()) return;
  constexpr std::string_view opening = "‹";
  constexpr std::string_view closing = "›";
  if (const std::size_t end = passage_.string_end(at); end > at) {
    add_atom(at, end, grammar_.string, passage_.unescape(at + 1, end - 1), string_type());
  } else if (const std::size_t close = passage_.has(at, opening) ? text.find(closing, at) : 0;
             close != 0 && close != std::string::npos) {
    add_atom(at, close + closing.size(), grammar_.string,
             passage_.unescape(at + opening.size(), close), string_type());
  } else if (is_digit(text[at]) || (text[at] == '-' && is_digit(text[at + 1]))) {
    std::size_t last = at + 1;
    while (is_digit(text[last])) ++last;
    add_atom(at, last, grammar_.number, text.substr(at, last - at), int_type());
  } else if (text[at] == '?' && names_ == Names::Strings) {
    const std::string name(passage_.name_at(at + 1));
    add_atom(at, at + 1 + name.size(), grammar_.variable, name.empty() ? "_" : name, {});
  } else if (passage_.name_end(at) > at) {
    add_name(at);
    if (lenient_) add_unknown_name(at);
  }
}

void Chart::add_name(std::size_t at) {
  const std::string name(passage_.name_at(at));
  const std::size_t end = at + name.size();
  if (name == "_") {
    const bool is_notation = names_ == Names::Strings && grammar_.words.contains(name);
    return add_atom(at, end, grammar_.variable, name, {}, is_notation ? far_fetched : 0);
  }
  const std::string_view initial = std::string_view(name).substr(0, letter_length(name, 0));
  const bool after_symbol = initial.size() > 1 && grammar_.words.contains(initial);  // As in λx.
  const bool unlikely = grammar_.words.contains(name) || grammar_.applied.contains(name);
  if (names_ == Names::Strings) {
    if (after_symbol || grammar_.reserved.contains(name)) return;
    return add_atom(at, end, grammar_.string, name, string_type(), unlikely ? far_fetched : 0);
  }
  if (is_keyword(name) || (is_capital(name[0]) && grammar_.applied.contains(name))) return;
  if (const Metavariable* declared = grammar_.metavariable(name)) {
    return add_atom(at, end, grammar_.variable, name, declared->sort);
  }
  // A misspelt constructor or function must not pass for a variable, nor must λx.
  if (is_capital(name[0]) || passage_.has(end, "(")) return;
  if (after_symbol && std::isalpha(name[initial.size()] & 0xFF) != 0) return;
  add_atom(at, end, grammar_.variable, name, {}, unlikely || after_symbol ? far_fetched : 0);
}

void Chart::add_unknown_name(std::size_t at) {
  const std::string name(passage_.name_at(at));
  const std::size_t after = at + name.size();
  const auto [end, count] =
      passage_.has(after, "(") ? skip_arguments(passage_, after) : std::pair(after, std::size_t{0});
  const auto known = grammar_.applied.find(name);
  const auto offer = [&, end = end](const Type& type, int cost, const std::string& message) {
    add(at, {.end = passage_.skip(end),
             .type = type,
             .node = node({grammar_.variable, at, end, {}, name}),
             .cost = cost,
             .fault = fault(at, after, message)});
  };
  if (end == 0 || is_keyword(name)) return;
  if (known != grammar_.applied.end()) {
    const Meaning& meaning = *known->second;
    if (count == meaning.parameters.size()) return;
    const Type& result = meaning.result;
    offer(result.variables() == 0 ? result : Type{}, wrong_count,
          "'" + name + "' takes " + std::to_string(meaning.parameters.size()) +
              " argument(s), not " + std::to_string(count));
  } else if (grammar_.words.contains(name) || grammar_.metavariable(name) != nullptr) {
    return;
  } else if (is_capital(name[0])) {
    const bool may_be_variable = end == after && names_ == Names::Variables;
    offer({}, unknown_name,
          "there is no constructor " + std::string(may_be_variable ? "or metavariable '" : "'") +
              name + "'");
  } else if (end > after) {
    offer({}, unknown_name, "there is no function '" + name + "'");
    offer(judgment_type(), unknown_name, "there is no judgment '" + name + "'");
  }
}

std::optional<Chart::Item> Chart::lettered_number(std::size_t at) {
  constexpr int letters = 26;
  const std::string name(passage_.name_at(at));
  if (name.empty() || name[0] < 'a' || name[0] > 'z' ||
      !std::all_of(name.begin() + 1, name.end(), is_digit)) {
    return std::nullopt;
  }
  const mpz_class value = mpz_class("0" + name.substr(1), 10) * letters + (name[0] - 'a');
  const std::size_t end = at + name.size();
  return Item{passage_.skip(end), int_type(),
              node({grammar_.number, at, end, {}, value.get_str()})};
}

Tree Chart::tree(int id) const {
  const Nested guard;
  const Node& found = nodes_[id];
  Tree result{found.meaning, found.text, {}, passage_.extent(found.begin, found.end)};
  if (result.form() == Form::Each || result.form() == Form::Comprehension) {
    result.text = passage_.text.substr(found.begin, result.extent.end - result.extent.begin);
  }
  for (const int part : found.parts) result.parts.push_back(tree(part));
  if (result.form() != Form::Group) return result;
  result.parts[0].extent = result.parts[0].text.empty() ? result.extent : result.parts[0].extent;
  return std::move(result.parts[0]);
}

Tree Chart::tree(const Item& item) const {
  if (item.fault != none) faults_[item.fault].first.reject(faults_[item.fault].second);
  Tree first = tree(item.node);
  if (item.rival == none) return first;
  const Tree second = tree(item.rival);
  if (first.spelt_out() == second.spelt_out()) return first;
  Error error(Status::Rejected,
              "this can be read in two ways; add parentheses, or write a constructor by its name",
              first.extent.place());
  error.notes = {{"one reading is " + first.spelt_out(), {}},
                 {"the other is " + second.spelt_out(), {}}};
  throw Error(error);
}

void Chart::note_expected(std::size_t at, const std::string& what) {
  if (at > furthest_) expected_.clear();
  furthest_ = std::max(furthest_, at);
  if (at == furthest_ && !what.empty()) expected_.insert(what);
}

void Chart::reject(const std::string& wanted) const {
  constexpr std::size_t most = 5;
  const std::size_t at = passage_.skip(furthest_);
  if (!expected_.empty() && expected_.size() <= most) {
    passage_.expected(at, join({expected_.begin(), expected_.end()}, " or "));
  }
  passage_.expected(at, at == passage_.skip(0) ? wanted : "the rest of " + wanted);
}

}  // namespace typecert::authoring
