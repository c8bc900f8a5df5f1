#include "exporters/common/groups.hpp"

#include <algorithm>
#include <limits>

namespace typecert {
namespace {

using Graph = std::vector<std::vector<std::uint32_t>>;

/// Tarjan's strongly connected components, which come out with their successors first.
template <class Id>
class Components {
 public:
  explicit Components(const Graph& graph) : graph_(graph), low_(graph.size(), unseen) {}

  std::vector<Group<Id>> from(std::uint32_t first) && {
    for (std::uint32_t root = first; root < graph_.size(); ++root) {
      if (low_[root] == unseen) enter(root);
      while (!path_.empty()) advance();
    }
    return std::move(groups_);
  }

 private:
  static constexpr std::size_t unseen = 0;
  static constexpr std::size_t finished = std::numeric_limits<std::size_t>::max();

  struct Visit {
    std::uint32_t node;
    std::size_t height;  ///< Of `open_`, with this node on top.
    std::size_t edge = 0;
  };

  void enter(std::uint32_t node) {
    open_.push_back(Id{node});
    low_[node] = open_.size();
    path_.push_back({node, open_.size()});
  }

  void advance() {
    Visit& visit = path_.back();
    if (visit.edge == graph_[visit.node].size()) {
      if (low_[visit.node] == visit.height) close(visit);
      return path_.pop_back();
    }
    const std::uint32_t next = graph_[visit.node][visit.edge];
    if (low_[next] == unseen) return enter(next);
    low_[visit.node] = std::min(low_[visit.node], low_[next]);
    ++visit.edge;
  }

  void close(const Visit& root) {
    Group<Id>& group = groups_.emplace_back();
    group.members.assign(open_.begin() + static_cast<std::ptrdiff_t>(root.height) - 1, open_.end());
    open_.resize(root.height - 1);
    std::ranges::sort(group.members);
    for (const Id member : group.members) low_[index(member)] = finished;
    group.recursive =
        group.members.size() > 1 || std::ranges::count(graph_[root.node], root.node) > 0;
  }

  const Graph& graph_;
  std::vector<std::size_t> low_;
  std::vector<Id> open_;
  std::vector<Visit> path_;
  std::vector<Group<Id>> groups_;
};

}  // namespace

std::vector<Group<SortId>> sort_groups(const Calculus& calculus) {
  Graph graph(calculus.sorts.size());
  for (const Constructor& constructor : calculus.constructors) {
    for (const SortId part : constructor.parameters) {
      if (part > SortId::String) graph[index(constructor.sort)].push_back(index(part));
    }
  }
  return Components<SortId>(graph).from(index(SortId::String) + 1);
}

std::vector<Group<FunctionId>> function_groups(const Calculus& calculus) {
  Graph graph;
  for (const Function& function : calculus.functions) {
    std::vector<std::uint32_t>& callees = graph.emplace_back();
    for (const Equation& equation : function.equations) {
      for_each_part(equation.body, [&](const Expr& part) {
        if (part.kind == Expr::Kind::Call) callees.push_back(part.id);
      });
    }
  }
  return Components<FunctionId>(graph).from(0);
}

std::vector<Group<JudgmentId>> judgment_groups(const Calculus& calculus) {
  Graph graph(calculus.judgments.size());
  for (const Rule& rule : calculus.rules) {
    for (const Assertion& premise : rule.premises) {
      graph[index(rule.conclusion.judgment)].push_back(index(premise.judgment));
    }
  }
  return Components<JudgmentId>(graph).from(0);
}

Table<JudgmentId, std::vector<RuleId>> rules_by_judgment(const Calculus& calculus) {
  Table<JudgmentId, std::vector<RuleId>> rules;
  rules.resize(calculus.judgments.size());
  for (std::uint32_t r = 0; r < calculus.rules.size(); ++r) {
    rules[calculus.rules[RuleId{r}].conclusion.judgment].push_back(RuleId{r});
  }
  return rules;
}

}  // namespace typecert
