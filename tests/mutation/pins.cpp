#include "tests/mutation/pins.hpp"

#include <algorithm>
#include <sstream>

#include "checker/rules/loader.hpp"
#include "checker/text/notation.hpp"
#include "tests/support/folder.hpp"

namespace typecert::mutation {
namespace {

bool take(std::string& line, std::string_view prefix) {
  if (!line.starts_with(prefix)) return false;
  line.erase(0, prefix.size());
  return true;
}

Forgery parse_forgery(const std::string& title, const std::vector<std::string>& lines,
                      Bench& bench) {
  Forgery forgery{bench.calculus().rule(title.substr(0, title.find(' ')))};
  const Rule& rule = bench.calculus().rules[forgery.rule];
  std::vector<SortId> chosen;
  for (std::size_t i = 0; i < rule.witnesses; ++i) chosen.push_back(rule.variables[i].sort);
  for (std::string line : lines) {
    if (take(line, "given ")) {
      forgery.given.push_back(bench.parse_fact(decode(title, line)));
    } else if (take(line, "refuse ")) {
      forgery.conclusion = bench.parse_fact(decode(title, line)).arguments;
    } else {
      forgery.witnesses = bench.parse_terms(decode(title, line), chosen);
    }
  }
  return forgery;
}

/// Writes terms as a rule file does.
class Writer {
 public:
  explicit Writer(Bench& bench) : calculus_(bench.calculus()), terms_(bench.terms()) {
    for (std::uint32_t f = 0; f < calculus_.functions.size(); ++f) {
      const Function& function = calculus_.functions[FunctionId{f}];
      if (!function.parameters.empty()) continue;
      const TermId value =
          bench.machine().evaluate({Expr::Kind::Call, f, function.result, {}, {}}, {});
      if (term(value).size() > 200) named_.emplace(value, function.name + "()");
    }
  }

  [[nodiscard]] std::string applied(const std::string& name, TermSpan arguments) const {
    return name + "(" + joined(arguments) + ")";
  }

 private:
  [[nodiscard]] std::string joined(TermSpan items) const {
    std::string text;
    for (const TermId item : items) text += (text.empty() ? "" : ", ") + term(item);
    return text;
  }

  [[nodiscard]] std::string term(TermId id) const {
    if (named_.contains(id)) return named_.at(id);
    const ConstructorId head = terms_.head(id);
    if (head == ConstructorId::Integer) return terms_.integer(id).get_str();
    if (head == ConstructorId::String) return '"' + escape(terms_.string(id)) + '"';
    const Constructor& constructor = calculus_.constructors[head];
    if (calculus_.sorts[constructor.sort].is_list) {
      std::vector<TermId> items;
      for (; !terms_.arguments(id).empty(); id = terms_.argument(id, 1)) {
        items.push_back(terms_.argument(id, 0));
      }
      return "[" + joined(items) + "]";
    }
    if (constructor.parameters.empty()) return constructor.name;
    return applied(constructor.name, terms_.arguments(id));
  }

  const Calculus& calculus_;
  const Terms& terms_;
  std::map<TermId, std::string> named_;  ///< Large constants, such as an initial context.
};

}  // namespace

std::vector<std::shared_ptr<const Calculus>> builtin_calculi() {
  std::set<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::directory_iterator(test::project_file("schemas"))) {
    if (entry.is_directory()) files.insert(entry.path() / "main.rules");
  }
  std::vector<std::shared_ptr<const Calculus>> calculi;
  calculi.reserve(files.size());
  for (const auto& file : files) calculi.push_back(load_rule_file(file));
  return calculi;
}

std::string pin_file(const Calculus& calculus) {
  return test::project_file("tests/mutation/" + calculus.name + "-" +
                            std::to_string(calculus.version) + ".forgeries");
}

Pins parse_pins(const std::string& text, Bench& bench) {
  Pins pins;
  std::vector<std::pair<std::string, std::vector<std::string>>> blocks;
  std::istringstream in(text);
  for (std::string line; std::getline(in, line);) {
    if (line.empty() || line.starts_with('#')) continue;
    if (take(line, "unnoticed ")) {
      pins.unnoticed.insert(line);
    } else if (take(line, "unused ")) {
      pins.unused.insert(line);
    } else if (take(line, "  ") && !blocks.empty()) {
      blocks.back().second.push_back(line);
    } else {
      blocks.emplace_back().first = line;
    }
  }
  for (const auto& [title, lines] : blocks) {
    try {
      pins.forgeries.push_back({title, parse_forgery(title, lines, bench)});
    } catch (const Error& error) {
      pins.unreadable.push_back(title + ": " + error.what());
    }
  }
  return pins;
}

std::string print_pins(const Pins& pins, Bench& bench) {
  const Calculus& calculus = bench.calculus();
  const Writer writer(bench);
  std::ostringstream out;
  out << "# Steps that the rules must refuse, even if what is given is taken as proved.\n"
         "# pin-forgeries writes this file, and keeps a hand-written forgery if it serves.\n";
  for (const std::string& name : pins.unnoticed) out << "unnoticed " << name << '\n';
  for (const std::string& name : pins.unused) out << "unused " << name << '\n';
  for (const auto& [title, forgery] : pins.forgeries) {
    out << '\n' << title << '\n';
    for (const Fact& fact : forgery.given) {
      out << "  given " << writer.applied(calculus.judgments[fact.judgment].name, fact.arguments)
          << '\n';
    }
    if (!forgery.witnesses.empty())
      out << "  " << writer.applied("choosing", forgery.witnesses) << '\n';
    const JudgmentId concluded = calculus.rules[forgery.rule].conclusion.judgment;
    out << "  refuse " << writer.applied(calculus.judgments[concluded].name, forgery.conclusion)
        << '\n';
  }
  return out.str();
}

std::set<std::string> unnoticed_by(const std::vector<Pin>& pins, Bench& bench) {
  std::set<std::string> unnoticed;
  for (const Weakening& weakening : weakenings(bench.calculus())) {
    const auto exposes = [&](const Pin& pin) { return bench.exposes(pin.forgery, weakening); };
    if (!would_load(bench.calculus(), weakening) || std::ranges::any_of(pins, exposes)) continue;
    unnoticed.insert(name_of(bench.calculus(), weakening));
  }
  return unnoticed;
}

}  // namespace typecert::mutation
