#include "src/languages/sml/audit/type_writer.hpp"

#include <algorithm>
#include <deque>

#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

/// Shared types can be exponentially large.
constexpr std::size_t width = 20'000;

/// No identifier starts so.
constexpr char unnamed_mark = ' ';

std::string letters(std::size_t n) {
  return static_cast<char>('a' + n % 26) + (n < 26 ? "" : std::to_string(n / 26));
}

std::string dotted(std::span<const std::string> path) {
  std::string text;
  for (const std::string& part : path) text += (text.empty() ? "" : ".") + part;
  return text;
}

}  // namespace

TypeWriter::TypeWriter(EnvironmentTerms& environments, TermId env, int int_width)
    : environments_(environments), view_(environments.view()), int_width_(int_width) {
  for (const TermId unit : environments.library()) note_definitions(unit);
  library_paths_ = std::exchange(paths_, {});
  levels_.push_back({"", env});
  note_definitions(env);
}

void TypeWriter::enter_unnamed(TermId env) {
  levels_.push_back({unnamed_mark + std::to_string(unnamed_++), env});
  note_definitions(env);
}

/// Breadth first, so that short paths come first. A path that ends in the name's own text is best.
void TypeWriter::note_definitions(TermId env) {
  Path here;
  for (std::size_t i = 1; i < levels_.size(); ++i) here.push_back(levels_[i].name);
  std::unordered_set<TermId> seen;
  std::unordered_set<TermId> noted;
  for (std::deque<std::pair<Path, TermId>> pending = {{here, env}}; !pending.empty();
       pending.pop_front()) {
    if (!seen.insert(pending.front().second).second) continue;
    for (const Member& member : environments_.members(pending.front().second)) {
      if (member.name.starts_with('_') || member.space == "Values") continue;
      Path path = pending.front().first;
      path.push_back(member.name);
      if (member.space == "Structures") pending.emplace_back(path, view_.part(member.entry, 0));
      if (member.space != "Types" || view_.head(view_.part(member.entry, 1)) != "Con") continue;
      const TermId tyname = view_.part(view_.part(member.entry, 1), 0);
      if (view_.head(tyname) != "Declared" ||
          environments_.builder().call("is_name", {view_.part(member.entry, 1),
                                                   view_.part(member.entry, 0)}) != TermId::True)
        continue;
      const auto [known, is_new] = paths_.try_emplace(tyname, path);
      if (is_new) noted.insert(tyname);
      const std::string text = view_.text(tyname, 4);
      if (noted.contains(tyname) && known->second.back() != text && member.name == text)
        known->second = path;
    }
  }
}

/// Whether the path leads to the name, from the innermost level that binds its first identifier.
bool TypeWriter::means(std::span<const std::string> path, TermId tyname, bool if_unbound) {
  const auto space = [&](std::size_t i) { return i + 1 < path.size() ? "Structures" : "Types"; };
  for (auto level = levels_.rbegin(); level != levels_.rend(); ++level) {
    TermId entry = environments_.find(level->env, space(0), path[0]);
    if (view_.head(entry) == "Unbound") continue;
    for (std::size_t i = 1; i < path.size() && view_.head(entry) == "Str"; ++i)
      entry = environments_.find(view_.part(entry, 0), space(i), path[i]);
    // The library's structures are cut down to what the program reaches.
    if (view_.head(entry) != "Type") return if_unbound;
    return view_.part(entry, 1) == environments_.builder().call("name_function", {tyname});
  }
  return if_unbound;
}

TypeWriter::Path TypeWriter::built_in_path(TermId tyname) const {
  if (view_.head(tyname) == "Array2") return {"Array2", "array"};
  if (view_.head(tyname) != "Scalar")
    return {view_.calculus().constructors[view_.terms().head(tyname)].notation.format.value_or("")};
  const std::string_view kind = view_.head(view_.part(tyname, 0));
  const std::string bits = view_.text(view_.part(tyname, 0), 0);
  const auto sized = [&](const std::string& structure, const std::string& type, int standard) {
    return bits == std::to_string(standard) ? Path{type} : Path{structure, type};
  };
  if (kind == "IntType") return sized(bits == "0" ? "IntInf" : "Int" + bits, "int", int_width_);
  if (kind == "WordType") return sized("Word" + bits, "word", int_width_);
  if (kind == "RealType") return sized("Real" + bits, "real", 64);
  const std::string wide = bits == "32" ? "" : bits;
  return kind == "CharType" ? sized("WideChar" + wide, "char", 8)
                            : sized("WideString" + wide, "string", 8);
}

/// A name to which no path leads shows as it was declared, after "?." if that means another.
std::string TypeWriter::name(TermId tyname) {
  if (view_.head(tyname) == "Inside") return name(view_.last(tyname));
  const auto marked = [&](const Path& path) {
    return (means(path, tyname, true) ? "" : "?.") + dotted(path);
  };
  if (view_.head(tyname) != "Declared") return marked(built_in_path(tyname));
  if (library_paths_.contains(tyname)) return marked(library_paths_.at(tyname));
  if (!paths_.contains(tyname)) return marked({view_.text(tyname, 4)});
  const std::span<const std::string> path = paths_.at(tyname);
  std::size_t common = 0;
  while (common + 1 < path.size() && common + 1 < levels_.size() &&
         path[common] == levels_[common + 1].name)
    ++common;
  for (std::size_t from = common + 1; from-- > 0 && !path[from].starts_with(unnamed_mark);) {
    if (means(path.subspan(from), tyname, false)) return dotted(path.subspan(from));
  }
  return "?." + view_.text(tyname, 4);
}

std::string TypeWriter::scheme(TermId type) {
  letters_.emplace();
  return written(type);
}

std::string TypeWriter::function(TermId type) {
  letters_.reset();
  return written(type);
}

std::string TypeWriter::applied_to_parameters(std::size_t arity, const std::string& name) {
  std::string text;
  for (std::size_t i = 0; i < arity; ++i) text += (i == 0 ? "'" : ", '") + letters(i);
  return (arity > 1 ? "(" + text + ") " : arity == 1 ? text + " " : "") + name;
}

std::string TypeWriter::written(TermId type) {
  text_.clear();
  write(type, Place::Anywhere);
  return text_.size() > width ? text_.substr(0, width) + "…" : text_;
}

void TypeWriter::write(TermId type, Place place) {
  const Nested nested;
  if (text_.size() > width) return;
  const std::string_view form = view_.head(type);
  if (form == "Record") return write_record(view_.part(type, 0), place);
  if (form == "Arrow") {
    text_ += place == Place::Anywhere ? "" : "(";
    write(view_.part(type, 0), Place::Operand);
    text_ += " -> ";
    write(view_.part(type, 1), Place::Anywhere);
    text_ += place == Place::Anywhere ? "" : ")";
    return;
  }
  if (form != "Con") return write_variable(type);
  const std::vector<TermId> arguments = view_.chain(view_.part(type, 1));
  const bool several = arguments.size() > 1;
  for (const TermId argument : arguments) {
    if (several) text_ += argument == arguments.front() ? "(" : ", ";
    write(view_.part(argument, 0), several ? Place::Anywhere : Place::Argument);
  }
  text_ += (several ? ") " : arguments.empty() ? "" : " ") + name(view_.part(type, 0));
}

void TypeWriter::write_variable(TermId variable) {
  if (view_.head(variable) == "Undetermined") {
    const mpz_class n = view_.terms().integer(view_.part(variable, 0));
    text_ += "_" + (n.fits_uint_p() ? letters(n.get_ui()) : n.get_str());
    return;
  }
  text_ += view_.head(view_.last(variable)) == "Eq" && letters_ ? "''" : "'";
  text_ += letters(letters_ ? letters_->try_emplace(variable, letters_->size()).first->second
                            : static_cast<std::size_t>(view_.number(variable, 0)));
}

void TypeWriter::write_record(TermId row, Place place) {
  const std::vector<TermId> fields = view_.chain(row);
  if (fields.empty()) {
    const bool hidden = std::ranges::any_of(levels_, [&](const Level& level) {
      const TermId entry = environments_.find(level.env, "Types", "unit");
      return view_.head(entry) == "Type" && (view_.head(view_.part(entry, 1)) != "Record" ||
                                             view_.part(view_.part(entry, 1), 0) != row);
    });
    text_ += hidden ? "{}" : "unit";
    return;
  }
  const auto label = [&](TermId field) { return view_.text(view_.part(field, 0), 0); };
  bool tuple = fields.size() > 1;
  for (std::size_t i = 0; i < fields.size(); ++i)
    tuple = tuple && label(fields[i]) == std::to_string(i + 1);
  const bool wrapped = tuple && place == Place::Argument;
  text_ += !tuple ? "{" : wrapped ? "(" : "";
  for (const TermId field : fields) {
    if (field != fields.front()) text_ += tuple ? " * " : ", ";
    if (!tuple) text_ += label(field) + ": ";
    write(view_.part(field, 1), tuple ? Place::Argument : Place::Anywhere);
  }
  text_ += !tuple ? "}" : wrapped ? ")" : "";
}

}  // namespace typecert::sml
