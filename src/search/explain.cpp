#include "src/search/explain.hpp"

#include <algorithm>

#include "exporters/display/abridge.hpp"
#include "src/search/rebuild.hpp"

namespace typecert::search {
namespace {

constexpr std::size_t longest_chain = 5;

struct Link {
  GoalId goal;
  const Attempt* user;
  std::size_t below;  ///< The link of the user's goal.
};

/// The goals without answers that the root waits for, breadth first.
std::vector<Link> failures(const Search& search) {
  Table<GoalId, std::vector<Link>> waits_for;
  waits_for.resize(search.goals.size());
  for (std::uint32_t number = 0; number < search.goals.size(); ++number) {
    const Goal& goal = search.goals[GoalId{number}];
    if (!goal.answers.empty()) continue;
    for (const AttemptId id : goal.users) {
      waits_for[search.attempts[id].goal].push_back({GoalId{number}, &search.attempts[id], 0});
    }
  }
  std::vector<Link> links = {{Search::root, nullptr, 0}};
  std::vector<bool> met(search.goals.size());
  for (std::size_t at = 0; at < links.size(); ++at) {
    for (const Link& next : waits_for[links[at].goal]) {
      if (!met[index(next.goal)]) links.push_back({next.goal, next.user, at});
      met[index(next.goal)] = true;
    }
  }
  return links;
}

class Explainer {
 public:
  Explainer(const Search& search, const Describer& describer)
      : search_(search), describer_(describer) {}

  Explanation explain() {
    const std::vector<Link> links = failures(search_);
    const Link& deepest = links.back();
    if (deepest.user == nullptr) return {};
    Explanation result{goal(deepest.goal), search_.clauses[deepest.user->rule].name, {}};
    add_reasons(deepest.goal, result.notes);
    std::size_t count = 0;
    for (const Link* link = &deepest; link->below != 0; link = &links[link->below]) {
      if (++count > longest_chain) continue;
      const Attempt& user = *link->user;
      result.notes.push_back({(count == 1 ? "it is premise " : "which is premise ") +
                                  std::to_string(user.next_premise + 1) + " of " +
                                  search_.clauses[user.rule].name + " for " + goal(user.goal),
                              {}});
    }
    if (count > longest_chain) {
      result.notes.push_back({"levels not shown: " + std::to_string(count - longest_chain), {}});
    }
    return result;
  }

 private:
  std::string goal(GoalId id) {
    const Goal& shown = search_.goals[id];
    return describer_.goal(shown.judgment, shown.arguments);
  }

  void add_reasons(GoalId id, std::vector<Note>& notes) {
    for (const Refusal& refusal : search_.goals[id].refusals) {
      notes.push_back({describer_.refusal(search_.clauses[refusal.rule], refusal), {}});
    }
    if (!notes.empty()) return;
    const bool waits = std::ranges::count(search_.attempts, id, &Attempt::goal) > 0;
    notes.push_back({waits ? "each rule for it leads back to a goal that is already under way"
                           : "no rule's conclusion matches it",
                     {}});
  }

  const Search& search_;
  const Describer& describer_;
};

}  // namespace

/// The abridger measures every term of its arena, so it gets a small one.
std::string Describer::line(Phrase phrase) const {
  Terms shown;
  Copier copier(terms_.arena, shown);
  for (Token& token : phrase) {
    if (token.is_term()) token.id = index(copier.copy(token.term()));
  }
  return Abridger(book_, shown).line(phrase, width);
}

std::string Describer::goal(JudgmentId judgment, const TermList& arguments) const {
  return line(book_.judgment(judgment, arguments));
}

std::string Describer::refusal(const Rule& clause, const Refusal& refusal) const {
  const Condition& condition = clause.conditions[refusal.condition];
  std::string text =
      clause.name + " needs " +
      line(instantiate(book_.condition(condition, clause.variables), refusal.values));
  if (condition.value.computes() && condition.pattern.constant != TermId::True &&
      refusal.found != TermId::None) {
    text += ", but the left side is " + line({Token::of(refusal.found, 0, Token::alone)});
  }
  return text;
}

Explanation explain(const Search& search, const Wording& wording) {
  const Describer describer(search.terms, wording);
  return Explainer(search, describer).explain();
}

}  // namespace typecert::search
