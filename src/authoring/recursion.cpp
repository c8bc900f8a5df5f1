#include "src/authoring/recursion.hpp"

#include <algorithm>
#include <map>

namespace typecert::authoring {
namespace {

using Graph = std::map<std::string, std::set<std::string>>;

std::set<std::string> reachable(const Graph& graph, const std::string& from) {
  std::set<std::string> seen;
  for (std::vector<std::string> work = {from}; !work.empty();) {
    const auto callees = graph.find(work.back());
    work.pop_back();
    if (callees == graph.end()) continue;
    for (const std::string& callee : callees->second) {
      if (seen.insert(callee).second) work.push_back(callee);
    }
  }
  return seen;
}

void check_group(const std::vector<const Call*>& calls) {
  std::map<std::size_t, std::size_t> votes = {{0, 0}};
  for (const Call* call : calls) {
    for (const std::size_t position : call->shrinks) ++votes[position];
  }
  const auto best = *std::ranges::max_element(votes, {}, [](auto& vote) { return vote.second; });
  for (const Call* call : calls) {
    if (call->shrinks.contains(best.first)) continue;
    const std::string argument = "argument " + std::to_string(best.first + 1);
    Error error(Status::Rejected,
                "this call is not structurally recursive: " +
                    (best.second > 0 ? "the other recursive calls shrink " + argument +
                                           ", but here it is no proper part of the pattern"
                                     : "no argument is a proper part of the pattern at its place"),
                call->extent.place());
    error.notes = {
        {"for substitution, declare the binder on its constructor, as in 'binds Var(x) in t', and "
         "use the generated subst",
         {}},
        {"otherwise carry the change in a further argument, recurse on a list that bounds the "
         "depth, or make the function a judgment",
         {}}};
    throw Error(error);
  }
}

}  // namespace

void check_recursion(const std::vector<Call>& calls) {
  Graph graph;
  for (const Call& call : calls) graph[call.caller].insert(call.callee);
  Graph reaches;
  for (const auto& entry : graph) reaches[entry.first] = reachable(graph, entry.first);
  // A group is known by the first of its members.
  std::map<std::string, std::vector<const Call*>> groups;
  for (const Call& call : calls) {
    if (!reaches[call.callee].contains(call.caller)) continue;
    const auto first = std::ranges::find_if(reaches[call.caller], [&](const std::string& other) {
      return reaches[other].contains(call.caller);
    });
    groups[*first].push_back(&call);
  }
  for (const auto& group : groups) check_group(group.second);
}

}  // namespace typecert::authoring
