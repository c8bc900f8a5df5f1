#include "exporters/coq/claims.hpp"

#include <algorithm>
#include <cctype>
#include <unordered_map>

#include "exporters/common/commentary.hpp"

namespace typecert::coq {
namespace {

// Sizes are widths in characters, as if on one line.
constexpr std::size_t line_width = 100;
constexpr std::size_t short_argument = 40;    ///< A claim holds such an argument itself.
constexpr std::size_t short_claims = 10'000;  ///< Up to here, shared parts are written out again.
constexpr std::size_t long_definition = 20'000;
constexpr std::size_t deep_definition = 60;  ///< Coq reads and compares terms recursively.

constexpr std::size_t claims_at_head = 8;  ///< So many are also listed in the opening comment.

// Costs are the time that Coq takes to read something, a constructor being 1.
constexpr std::size_t integer_cost = 4;
constexpr std::size_t byte_cost = 3;
constexpr std::size_t definition_cost = 14;

bool is_word(std::string_view text) {
  return std::ranges::all_of(
      text, [](char c) { return std::isalnum(c & 0xFF) != 0 || c == '_' || c == '\''; });
}

class Stater {
 public:
  Stater(const Names& names, const Certificate& certificate)
      : names_(names), certificate_(certificate), terms_(certificate.terms) {}

  Claims state() && {
    text_ = std::string(open_scopes) + "\n";
    gather();
    const bool share = unshared_width() > short_claims;
    for (const TermId term : order_) {
      measure(term);
      if (deserves_name(term, share)) define(term);
    }
    std::string about = "What the certificate claims. Theorems.v proves it.";
    for (std::size_t i = 0; i < certificate_.claims.size(); ++i) {
      const Step step = certificate_.steps[certificate_.claims[i]];
      const std::string readable = readable_claim(certificate_, i);
      if (!constants_.empty() && i < claims_at_head) {
        about += "\n\n" + fill_lines(claim_name(i) + ": " + readable, comment_width);
      }
      text_ += "\n" + comment(fill_lines(readable, comment_width)) + "Definition " + claim_name(i) +
               " : Prop :=\n  " +
               global(names_.judgments[calculus_.rules[step.rule].conclusion.judgment]);
      for (const TermId argument : step.conclusion) write_argument(argument, " ", 2);
      text_ += ".\n";
    }
    if (!constants_.empty())
      about += "\n\nThe statements are at the end, after their larger parts.";
    return {{"Claims", about, {}, {"Rules"}, std::move(text_)}, std::move(constants_)};
  }

 private:
  struct Piece {
    std::size_t uses = 0;
    bool is_argument = false;  ///< Of a claim.
    Phrase head = {};          ///< Its name, its literal or its constructor.
    bool is_leaf = false;      ///< The head is all of it.
    std::size_t width = 0, depth = 0, cost = 1;
    bool holds_tree = false;  ///< What is written of it has a node of a search tree.
  };

  /// Finds the claims' parts, and puts each after its own.
  void gather() {
    const auto use = [&](TermId term) {
      if (parts_[term].uses++ == 0) order_.push_back(term);
    };
    for (const StepId claim : certificate_.claims) {
      for (const TermId argument : certificate_.steps[claim].conclusion) {
        use(argument);
        parts_[argument].is_argument = true;
      }
    }
    for (std::size_t next = 0; next < order_.size();) {
      for (const TermId argument : terms_.arguments(order_[next++])) use(argument);
    }
    std::ranges::sort(order_, {}, [](TermId t) { return std::pair(!Terms::is_small(t), t); });
  }

  std::size_t unshared_width() {
    std::size_t total = 0;
    for (const TermId term : order_) {
      const ConstructorId head = terms_.head(term);
      Piece& part = parts_[term];
      part.is_leaf = terms_.arguments(term).empty();
      part.head = head >= ConstructorId::Integer ? literal(terms_, term)
                                                 : Phrase{global(names_.constructors[head])};
      measure(term);
      part.width = std::min(part.width, short_claims + 1);
      if (part.is_argument) total += part.width;
    }
    return total;
  }

  /// The claims' own names may hide one of the rule file's.
  static std::string global(const std::string& name) {
    return name.starts_with("claim_") ? "Rules." + name : name;
  }

  /// Such a node has an entry and then two subtrees, and its sort has nothing else but a leaf.
  [[nodiscard]] bool is_tree_node(TermId term) const {
    if (terms_.arguments(term).size() < 3) return false;
    const Constructor& made = calculus_.constructors[terms_.head(term)];
    return calculus_.sorts[made.sort].constructors.size() == 2 &&
           std::ranges::count(made.parameters, made.sort) == 2;
  }

  void measure(TermId term) {
    Piece& part = parts_[term];
    part.width = part.head.text.size();
    part.depth = 0;
    part.cost = 1;
    part.holds_tree = is_tree_node(term);
    if (terms_.head(term) == ConstructorId::Integer) part.cost = integer_cost + part.width;
    if (terms_.head(term) == ConstructorId::String) part.cost = byte_cost * part.width;
    for (const TermId argument : terms_.arguments(term)) {
      const Piece& inner = parts_[argument];
      part.width += inner.width + (inner.is_leaf ? 1 : 3);
      part.depth = std::max(part.depth, inner.depth + 1);
      part.cost += inner.cost;
      part.holds_tree = part.holds_tree || inner.holds_tree;
    }
  }

  bool deserves_name(TermId term, bool share) {
    const Piece& part = parts_[term];
    if (part.is_leaf && terms_.head(term) != ConstructorId::String &&
        (terms_.head(term) != ConstructorId::Integer || part.width <= short_argument)) {
      return false;
    }
    return (share && (part.uses - 1) * (part.cost - 1) > definition_cost) ||
           (part.is_argument && (part.width > short_argument || part.holds_tree)) ||
           part.width > long_definition || part.depth >= deep_definition;
  }

  /// A name that says what the term is, such as Var'x for `Var "x"`; empty if it would be long.
  [[nodiscard]] std::string spelling(TermId term) const {
    std::string name;
    for (; terms_.arguments(term).size() == 1 && name.size() <= short_argument;
         term = terms_.argument(term, 0)) {
      name += names_.constructors[terms_.head(term)] + "'";
    }
    const ConstructorId head = terms_.head(term);
    if (head == ConstructorId::String) {
      name.append(name.empty() ? "string'" : "").append(terms_.string(term));
    } else if (name.empty() || !terms_.arguments(term).empty()) {
      return "";
    } else {
      name +=
          head == ConstructorId::Integer ? literal(terms_, term).text : names_.constructors[head];
    }
    return name.size() <= short_argument && is_word(name) ? name : "";
  }

  std::string new_name(TermId term, SortId sort) {
    if (const std::string name = spelling(term); !name.empty()) return scope_.take(name);
    const std::string& stem = names_.sorts[sort];
    return scope_.take((stem.starts_with("claim") ? "a_" : "") + stem + "_" +
                       std::to_string(++counts_[sort]));
  }

  void define(TermId term) {
    const SortId sort = calculus_.sort_of(terms_, term);
    const std::string name = new_name(term, sort);
    const std::string start = "Definition " + name + " : " + names_.sorts[sort] + " :=";
    Piece& part = parts_[term];
    text_ += start + (start.size() + part.width + 2 <= line_width ? " " : "\n  ");
    write(term, 2);
    text_ += ".\n";
    constants_.push_back({term, name});
    part = {part.uses, part.is_argument, {name}, true, name.size()};
  }

  /// A term too wide for its line gets a line for each argument. Lists do not drift to the right.
  void write(TermId term, std::size_t indent) {
    const Piece& part = parts_[term];
    text_ += part.head.text;
    if (part.is_leaf) return;
    const TermSpan arguments = terms_.arguments(term);
    const bool fits = indent + part.width <= line_width || part.width <= short_argument;
    bool leading = true;
    for (const TermId& argument : arguments) {
      leading = leading && parts_[argument].is_leaf;
      const bool is_tail =
          &argument == &arguments.back() && terms_.head(argument) == terms_.head(term);
      const std::size_t inner = is_tail ? indent : indent + 2;
      write_argument(argument, fits || leading ? " " : "\n" + std::string(inner, ' '), inner);
    }
  }

  void write_argument(TermId term, const std::string& space, std::size_t indent) {
    const Piece& part = parts_[term];
    const bool is_atom = part.is_leaf && part.head.level == Atom;
    text_ += space + (is_atom ? "" : "(");
    write(term, indent);
    text_ += is_atom ? "" : ")";
  }

  const Names& names_;
  const Calculus& calculus_ = names_.calculus;
  const Certificate& certificate_;
  const Terms& terms_;
  Scope scope_{&names_.globals};
  std::unordered_map<TermId, Piece> parts_;
  std::vector<TermId> order_;
  std::map<SortId, std::size_t> counts_;
  std::string text_;
  std::vector<Constant> constants_;
};

}  // namespace

Claims state_claims(const Names& names, const Certificate& certificate) {
  return Stater(names, certificate).state();
}

std::string claim_name(std::size_t position) { return "claim_" + std::to_string(position + 1); }

}  // namespace typecert::coq
