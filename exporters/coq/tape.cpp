#include "exporters/coq/tape.hpp"

#include <algorithm>

#include "checker/kernel/machine.hpp"
#include "exporters/coq/encoder.hpp"
#include "exporters/coq/plans.hpp"

namespace typecert::coq {
namespace {

/// What the tape has at some place. `...Kept` marks the end of something that it keeps.
struct Item {
  enum class Kind : std::uint8_t { Number, Term, TermKept, Step, StepKept, StepAgain } kind;
  std::uint32_t id;
};
using Kind = Item::Kind;

constexpr std::uint32_t keep = 0;
std::uint32_t fresh(std::uint64_t number) { return static_cast<std::uint32_t>(key_base * number); }
/// `count` is how many had been kept, that one included.
std::uint64_t again(std::uint64_t count) { return key_base * (count - 1) + 1; }

/// Lists the claims and their steps in the order in which Coq comes to them.
class Walker {
 public:
  Walker(const Certificate& certificate, Terms& terms)
      : certificate_(certificate), machine_(calculus_, terms), uses_(certificate.steps.size()) {
    for (const Rule& rule : calculus_.rules) plans_.push_back(plan_rule(calculus_, rule));
    for (const StepId claim : certificate.claims) ++uses_[index(claim)];
    for (auto step = static_cast<std::uint32_t>(uses_.size()); step-- > 0;) {
      if (uses_[step] == 0) continue;
      for (const StepId premise : certificate.steps[StepId{step}].premises) {
        if (index(premise) >= step) malformed(step);
        ++uses_[index(premise)];
      }
    }
  }

  void walk(StepId claim, std::vector<Item>& items) {
    const Step step = certificate_.steps[claim];
    const JudgmentId judgment = calculus_.rules[step.rule].conclusion.judgment;
    for (const std::uint64_t n : {number(judgment), input_count(calculus_.judgments[judgment])}) {
      items.push_back({Kind::Number, static_cast<std::uint32_t>(n)});
    }
    for (const TermId term : step.conclusion) items.push_back({Kind::Term, index(term)});
    for (std::vector<Item> work = {{Kind::Step, index(claim)}}; !work.empty();) {
      const Item item = work.back();
      work.pop_back();
      if (item.kind != Kind::Step) {
        items.push_back(item);
      } else if (uses_[item.id] == 0) {
        items.push_back({Kind::StepAgain, item.id});
      } else {
        if (std::exchange(uses_[item.id], 0) > 1) {
          items.push_back({Kind::Number, keep});
          work.push_back({Kind::StepKept, item.id});
        }
        open(item.id, work);
      }
    }
  }

 private:
  [[noreturn]] static void malformed(std::uint32_t step) {
    throw Error(Status::Rejected, "step " + std::to_string(step) + " has not the form of its rule");
  }

  /// Pushes the step's rule, choices and premises, the first on top.
  void open(std::uint32_t id, std::vector<Item>& work) {
    const Step step = certificate_.steps[StepId{id}];
    const Plan& plan = plans_[step.rule];
    if (step.premises.size() != calculus_.rules[step.rule].premises.size()) malformed(id);
    values_.clear();
    for (auto line = plan.lines.rbegin(); line != plan.lines.rend(); ++line) {
      if (line->kind == Plan::Line::Kind::Choose) work.push_back(choice(id, line->index));
      if (line->kind == Plan::Line::Kind::Premise) {
        work.push_back({Kind::Step, index(step.premises[line->index])});
      }
    }
    for (auto variable = plan.chosen.rbegin(); variable != plan.chosen.rend(); ++variable) {
      work.push_back(choice(id, *variable));
    }
    work.push_back({Kind::Number, fresh(number(step.rule))});
  }

  /// Mismatches are passed over: to find them is Coq's job.
  Item choice(std::uint32_t id, std::size_t variable) {
    const Step step = certificate_.steps[StepId{id}];
    const Rule& rule = calculus_.rules[step.rule];
    if (values_.empty()) {
      values_.assign(step.witnesses.begin(), step.witnesses.end());
      values_.resize(rule.variables.size(), TermId::None);
      match(rule.conclusion, step);
      for (std::size_t i = 0; i < rule.premises.size(); ++i) {
        match(rule.premises[i], certificate_.steps[step.premises[i]]);
      }
    }
    for (const Condition& condition : rule.conditions) {
      if (values_[variable] != TermId::None || !knows(condition.value)) break;
      match(condition.pattern, machine_.evaluate(condition.value, values_));
    }
    if (values_[variable] == TermId::None) malformed(id);
    return {Kind::Term, index(values_[variable])};
  }

  [[nodiscard]] bool knows(const Expr& expr) const {
    if (expr.kind == Expr::Kind::Variable) return values_[expr.id] != TermId::None;
    return std::ranges::all_of(expr.arguments, [&](const Expr& part) { return knows(part); });
  }

  void match(const Assertion& assertion, const Step& step) {
    for (std::size_t i = 0; i < std::min(assertion.arguments.size(), step.conclusion.size()); ++i) {
      match(assertion.arguments[i], step.conclusion[i]);
    }
  }

  void match(const Expr& pattern, TermId term) {
    put_off_.clear();
    machine_.match(pattern, term, values_, put_off_);
  }

  const Certificate& certificate_;
  const Calculus& calculus_ = *certificate_.calculus;
  Machine machine_;
  Table<RuleId, Plan> plans_;
  std::vector<std::uint32_t> uses_;  ///< Of each step; 0 once it has been listed.
  std::vector<TermId> values_;
  std::vector<Obligation> put_off_;
};

/// Spells out items, and each shared term only once.
class Speller {
 public:
  Speller(const Terms& terms, std::size_t steps)
      : terms_(terms), uses_(terms.size()), kept_terms_(terms.size()), kept_steps_(steps) {}

  void count_uses(TermId root) {
    for (work_.push_back({Kind::Term, index(root)}); !work_.empty();) {
      const TermId term{work_.back().id};
      work_.pop_back();
      if (!Terms::is_small(term) && uses_[index(term)]++ == 0) push_arguments(term);
    }
  }

  /// Coq keeps each constant without being asked.
  void spell_constant(TermId term) {
    uses_[index(term)] = 1;
    spell({Kind::Term, index(term)});
    spell({Kind::TermKept, index(term)});
  }

  void spell(Item first) {
    for (work_.push_back(first); !work_.empty();) {
      const Item item = work_.back();
      work_.pop_back();
      switch (item.kind) {
        case Kind::Term: spell_term(TermId{item.id}); break;
        case Kind::TermKept: kept_terms_[item.id] = ++kept_; break;
        case Kind::StepKept: kept_steps_[item.id] = ++kept_; break;
        case Kind::StepAgain: put(again(kept_steps_[item.id])); break;
        default: put(item.id);
      }
    }
  }

  Symbols digits() && { return std::move(digits_); }

 private:
  void push_arguments(TermId term) {
    const TermSpan arguments = terms_.arguments(term);
    for (auto a = arguments.rbegin(); a != arguments.rend(); ++a) {
      work_.push_back({Kind::Term, index(*a)});
    }
  }

  void spell_term(TermId term) {
    const ConstructorId head = terms_.head(term);
    const bool is_brief =
        Terms::is_small(term) || (head < ConstructorId::Integer && terms_.arguments(term).empty());
    if (!is_brief && kept_terms_[index(term)] != 0) return put(again(kept_terms_[index(term)]));
    if (!is_brief && uses_[index(term)] > 1) {
      put(keep);
      work_.push_back({Kind::TermKept, index(term)});
    }
    if (head == ConstructorId::Integer) {
      const mpz_class n = terms_.integer(term);
      put_large(key_base * (n > 0 ? mpz_class(2 * n) : mpz_class(1 - 2 * n)));
    } else if (head == ConstructorId::String) {
      put(fresh(number(terms_.string(term).size())));
      for (const char byte : terms_.string(term)) put(byte & 0xFF);
    } else {
      put(fresh(number(head)));
      push_arguments(term);
    }
  }

  void put(std::uint64_t n) {
    for (; n > 0; n /= key_base) digits_.push_back(n % key_base);
    digits_.push_back(end_of_key);
  }

  void put_large(const mpz_class& n) {
    const std::string text = n.get_str(key_base);
    for (auto digit = text.rbegin(); digit != text.rend(); ++digit) {
      digits_.push_back(
          static_cast<std::uint16_t>(*digit <= '9' ? *digit - '0' : *digit - 'a' + 10));
    }
    digits_.push_back(end_of_key);
  }

  const Terms& terms_;
  std::vector<std::uint32_t> uses_, kept_terms_, kept_steps_;
  std::uint32_t kept_ = 0;
  std::vector<Item> work_;
  Symbols digits_;
};

}  // namespace

Symbols write_tape(const Certificate& certificate, const std::vector<Constant>& constants) {
  Terms terms = certificate.terms;  // Side conditions may make new ones.
  std::vector<Item> items;
  Walker walker(certificate, terms);
  for (const StepId claim : certificate.claims) walker.walk(claim, items);

  Speller speller(terms, certificate.steps.size());
  for (const Item& item : items) {
    if (item.kind == Kind::Term) speller.count_uses(TermId{item.id});
  }
  for (const Constant& constant : constants) speller.spell_constant(constant.term);
  for (const Item& item : items) speller.spell(item);
  return std::move(speller).digits();
}

}  // namespace typecert::coq
