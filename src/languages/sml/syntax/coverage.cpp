#include "src/languages/sml/syntax/coverage.hpp"

#include <algorithm>
#include <deque>
#include <map>

#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

/// A pattern without its variables and types. A null pointer is a wildcard.
struct Shape {
  const Pat* pat = nullptr;  ///< A constant, a constructor, a record or an or-pattern.
  const std::vector<ConstructorInfo>* siblings = nullptr;
  std::string key;  ///< Tells apart the constants or the constructors of one type.
  std::vector<const Shape*> parts;
};

/// The columns of a row that remain to be matched. Rows share their tails.
struct Column {
  const Shape* shape;
  const Column* next;
  bool all_wild;  ///< This column and the rest.
};

struct Row {
  std::size_t rule;
  const Column* columns;
};
using Rows = std::vector<Row>;

/// A node of the example that is being built, in prefix order.
struct Choice {
  enum class Kind { Atom, Constructor, Record } kind = Kind::Atom;
  std::string text = "_";
  std::vector<std::string> labels = {};
  bool flexible = false;
};

bool is_record(const Pat& pat) {
  return pat.kind == Pat::Kind::Record || pat.kind == Pat::Kind::Flexible;
}

std::string quoted(const std::string& bytes) {
  std::string text = "\"";
  for (const unsigned char byte : bytes) {
    if (byte == '"' || byte == '\\') text += '\\';
    const bool plain = byte >= ' ' && byte <= '~';
    text += plain ? std::string(1, static_cast<char>(byte))
                  : '\\' + std::to_string(1000 + byte).substr(1);
  }
  return text + '"';
}

std::string written(const Constant& constant) {
  if (constant.wide) return "wide " + quoted(constant.text);
  switch (constant.kind) {
    case Constant::Kind::Word: return "0w" + constant.text;
    case Constant::Kind::Char: return '#' + quoted(constant.text);
    case Constant::Kind::String: return quoted(constant.text);
    default: return constant.text[0] == '-' ? '~' + constant.text.substr(1) : constant.text;
  }
}

/// Writes an example in the source syntax. Choices that were never made are wildcards.
class Example {
 public:
  explicit Example(const std::vector<Choice>& choices) : choices_(choices) {}

  std::string arguments() {
    if (choices_.empty() || !is_tuple(choices_[0])) return pattern(Level::Any);
    std::string text;
    for (std::size_t n = choices_[at_++].labels.size(); n > 0; --n) {
      text += (text.empty() ? "" : " ") + pattern(Level::Atomic);
    }
    return text;
  }

  enum class Level { Any, Applied, Atomic };
  std::string pattern(Level level) {
    constexpr std::size_t most = 200;
    if (at_ >= choices_.size()) return "_";
    if (at_ >= most) return "...";
    const Choice& choice = choices_[at_++];
    if (choice.kind == Choice::Kind::Record) return record(choice);
    if (choice.kind == Choice::Kind::Atom) return choice.text == "nil" ? "[]" : choice.text;
    const bool infixed = choice.text == "::";
    const std::string text = infixed ? cons() : choice.text + " " + pattern(Level::Atomic);
    return level == Level::Atomic || (infixed && level != Level::Any) ? "(" + text + ")" : text;
  }

 private:
  static bool is_tuple(const Choice& choice) {
    const std::size_t size = choice.labels.size();
    return choice.kind == Choice::Kind::Record && !choice.flexible && size != 1 &&
           (size == 0 || (choice.labels[0] == "1" && choice.labels.back() == std::to_string(size)));
  }

  std::string cons() {
    if (at_ >= choices_.size() || !is_tuple(choices_[at_])) return pattern(Level::Any), "_ :: _";
    ++at_;
    const std::string head = pattern(Level::Applied);
    return head + " :: " + pattern(Level::Any);
  }

  std::string record(const Choice& choice) {
    const bool tuple = is_tuple(choice);
    std::string text;
    for (const std::string& label : choice.labels) {
      text += (text.empty() ? "" : ", ") + (tuple ? "" : label + " = ") + pattern(Level::Any);
    }
    if (choice.flexible) text += text.empty() ? "..." : ", ...";
    return tuple ? "(" + text + ")" : "{" + text + "}";
  }

  const std::vector<Choice>& choices_;
  std::size_t at_ = 0;
};

/// Splits the values column by column. A rule is reached if it comes first in some part, and a
/// part that no rule matches is the example.
class Analysis {
 public:
  explicit Analysis(const ConstructorsOf& constructors_of) : constructors_of_(constructors_of) {}

  Coverage run(const std::vector<const Pat*>& patterns, bool curried) {
    Rows rows;
    for (const Pat* pat : patterns) rows.push_back({rows.size(), push(shape(*pat), nullptr)});
    reached_.resize(rows.size());
    split(rows);
    Coverage coverage;
    if (missing_) {
      Example example(*missing_);
      coverage.missing = curried ? example.arguments() : example.pattern(Example::Level::Any);
    }
    for (std::size_t rule = 0; rule < rows.size() && !gave_up_; ++rule) {
      if (!reached_[rule]) coverage.redundant.push_back(rule);
    }
    return coverage;
  }

 private:
  using Groups = std::map<std::string_view, Rows>;
  static constexpr std::size_t base_work = 100'000, work_per_pattern = 50, deepest = 2'000;

  const Shape* shape(const Pat& pat) {
    const Nested nested;
    allowance_ += work_per_pattern;
    if (pat.kind == Pat::Kind::Wild) return nullptr;
    if (pat.kind == Pat::Kind::Typed || pat.kind == Pat::Kind::Layered) return shape(pat.parts[0]);
    if (pat.kind == Pat::Kind::Vector) return vector(pat);
    const bool named = pat.kind == Pat::Kind::Id || pat.kind == Pat::Kind::Con;
    const auto* siblings = named ? constructors_of_(pat) : nullptr;
    if (named && siblings == nullptr) return nullptr;
    Shape& made = shapes_.emplace_back(Shape{&pat, siblings, {}, {}});
    if (named && siblings->empty()) {
      for (const std::string& structure : pat.id.path) made.key += structure + '.';
    }
    made.key += pat.kind == Pat::Kind::Const ? written(pat.constant) : pat.id.name;
    for (const Pat& part : pat.parts) made.parts.push_back(shape(part));
    return &made;
  }

  /// A vector is the one constructor of its type, applied to a list.
  const Shape* vector(const Pat& pat) {
    static const std::vector<ConstructorInfo> only = {{"Vector.fromList", true}};
    return &shapes_.emplace_back(Shape{&pat, &only, only[0].name, {shape(pat.parts[0])}});
  }

  static bool starts_with_alternatives(Row row) {
    return row.columns->shape != nullptr && row.columns->shape->pat->kind == Pat::Kind::Or;
  }

  /// Gives each alternative of an or-pattern in the first column a row of its own.
  void separate(Row row, Rows& rows) {
    const Nested nested;
    if (!starts_with_alternatives(row)) return rows.push_back(row);
    for (const Shape* part : row.columns->shape->parts) {
      separate({row.rule, push(part, row.columns->next)}, rows);
    }
  }

  const Column* push(const Shape* shape, const Column* next) {
    ++work_;
    const bool all_wild = shape == nullptr && (next == nullptr || next->all_wild);
    return &columns_.emplace_back(Column{shape, next, all_wild});
  }

  bool exhausted() { return gave_up_ = gave_up_ || work_ > allowance_ || path_.size() > deepest; }

  void split(const Rows& rows) {
    work_ += rows.size();
    if (rows.empty()) {
      if (!missing_) missing_ = path_;
    } else if (rows[0].columns == nullptr || rows[0].columns->all_wild) {
      reached_[rows[0].rule] = true;
    } else if (exhausted()) {
      return;
    } else if (std::ranges::any_of(rows, starts_with_alternatives)) {
      Rows separated;
      for (const Row& row : rows) separate(row, separated);
      split(separated);
    } else {
      const auto telling = std::ranges::find_if(rows, [](Row row) { return row.columns->shape; });
      if (telling == rows.end()) return descend({}, others(rows));
      const Shape& sample = *telling->columns->shape;
      is_record(*sample.pat) ? split_record(rows) : split_cases(rows, sample);
    }
  }

  void descend(Choice choice, const Rows& rows) {
    path_.push_back(std::move(choice));
    split(rows);
    path_.pop_back();
  }

  /// The rows whose first column is a wildcard, without it.
  static Rows others(const Rows& rows) {
    Rows rest;
    for (const Row& row : rows) {
      if (row.columns->shape == nullptr) rest.push_back({row.rule, row.columns->next});
    }
    return rest;
  }

  static Choice all_fields(const Rows& rows) {
    Choice record{Choice::Kind::Record, "", {}, true};
    for (const Row& row : rows) {
      if (row.columns->shape == nullptr) continue;
      const Pat& pat = *row.columns->shape->pat;
      for (const Label& label : pat.labels) record.labels.push_back(label.text);
      record.flexible = pat.kind == Pat::Kind::Flexible;
      if (!record.flexible) break;
    }
    std::ranges::sort(record.labels, label_order);
    record.labels.erase(std::unique(record.labels.begin(), record.labels.end()),
                        record.labels.end());
    return record;
  }

  static bool label_order(const std::string& a, const std::string& b) {
    const auto key = [](const std::string& label) {
      const bool numeric = label[0] >= '1' && label[0] <= '9';
      return std::pair(numeric ? label.size() : std::string::npos, std::string_view(label));
    };
    return key(a) < key(b);
  }

  void split_record(Rows rows) {
    Choice record = all_fields(rows);
    std::vector<const Shape*> fields;
    for (Row& row : rows) {
      if (exhausted()) return;
      fields.assign(record.labels.size(), nullptr);
      const Shape* const whole = row.columns->shape;
      for (std::size_t i = 0; whole != nullptr && i < whole->parts.size(); ++i) {
        const auto at =
            std::ranges::lower_bound(record.labels, whole->pat->labels[i].text, label_order);
        if (at != record.labels.end()) fields[at - record.labels.begin()] = whole->parts[i];
      }
      row.columns = row.columns->next;
      for (; !fields.empty(); fields.pop_back()) row.columns = push(fields.back(), row.columns);
    }
    descend(std::move(record), rows);
  }

  void split_cases(const Rows& rows, const Shape& sample) {
    Groups groups;
    Rows wild;
    for (const Row& row : rows) {
      (row.columns->shape != nullptr ? groups[row.columns->shape->key] : wild).push_back(row);
    }
    if (const std::optional<ConstructorInfo> absent = absent_case(groups, sample)) {
      if (absent->takes_argument) path_.push_back({Choice::Kind::Constructor, absent->name});
      descend({Choice::Kind::Atom, absent->takes_argument ? "_" : absent->name}, others(wild));
      if (absent->takes_argument) path_.pop_back();
    }
    for (const auto& [key, group] : groups) {
      if (exhausted()) return;
      const bool applied = !group[0].columns->shape->parts.empty();
      Rows merged(group.size() + wild.size());
      std::ranges::merge(group, wild, merged.begin(), {}, &Row::rule, &Row::rule);
      for (Row& row : merged) {
        const Shape* const head = row.columns->shape;
        row.columns = row.columns->next;
        if (applied) row.columns = push(head != nullptr ? head->parts[0] : nullptr, row.columns);
      }
      descend({applied ? Choice::Kind::Constructor : Choice::Kind::Atom, std::string(key)}, merged);
    }
  }

  /// A constructor or a constant of the sample's type that no row mentions.
  static std::optional<ConstructorInfo> absent_case(const Groups& groups, const Shape& sample) {
    if (sample.siblings != nullptr) {
      if (sample.siblings->empty()) return ConstructorInfo{"_"};
      for (const ConstructorInfo& sibling : *sample.siblings) {
        if (!groups.contains(sibling.name)) return sibling;
      }
      return std::nullopt;
    }
    const Constant::Kind kind = sample.pat->constant.kind;
    for (std::size_t n = 0; kind != Constant::Kind::Char || n < 256; ++n) {
      Constant candidate{kind, std::to_string(n)};
      if (kind == Constant::Kind::Char) candidate.text = {static_cast<char>('a' + n)};
      if (kind == Constant::Kind::String && n == 0) candidate.text.clear();
      if (!groups.contains(written(candidate))) return ConstructorInfo{written(candidate)};
    }
    return std::nullopt;
  }

  const ConstructorsOf& constructors_of_;
  std::deque<Shape> shapes_;
  std::deque<Column> columns_;
  std::vector<Choice> path_;
  std::optional<std::vector<Choice>> missing_;
  std::vector<bool> reached_;
  std::size_t work_ = 0, allowance_ = base_work;
  bool gave_up_ = false;
};

}  // namespace

Coverage analyse_match(const std::vector<const Pat*>& patterns,
                       const ConstructorsOf& constructors_of, bool curried) {
  return Analysis(constructors_of).run(patterns, curried);
}

}  // namespace typecert::sml
