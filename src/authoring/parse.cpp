#include "src/authoring/parse.hpp"

#include <algorithm>
#include <numeric>

#include "src/support/stack.hpp"

namespace typecert::authoring {
namespace {

using Reading = std::optional<std::vector<Chart::Item>>;

/// If `read` finds nothing, it is tried on a lenient chart, whose reading names the fault.
std::vector<Chart::Item> read_or_reject(Chart& strict, Chart& lenient, const Type& type,
                                        const std::function<Reading(Chart&)>& read) {
  if (Reading found = read(strict)) return std::move(*found);
  Reading faulty;
  try {
    faulty = read(lenient);
  } catch (const Error& error) {
    if (error.status != Status::Limit) throw;
  }
  for (const Chart::Item& item : faulty.value_or(std::vector<Chart::Item>())) {
    if (item.fault != Chart::none) static_cast<void>(lenient.tree(item));
  }
  strict.reject(type.is(Type::Kind::Statement)  ? type.name
                : type.is(Type::Kind::Variable) ? "an expression"
                                                : "a phrase of the sort " + type.text());
}

class Splitter {
 public:
  Splitter(Chart& chart, const Passage& passage, const Type& type, bool cheapest)
      : chart_(chart), passage_(passage), type_(type), cheapest_(cheapest) {}

  /// The statements from `at` to the end, last first.
  const Reading& from(std::size_t at) {
    const auto [entry, is_new] = readings_.try_emplace(at);
    Reading& best = entry->second;
    if (!is_new) return best;
    if (at == passage_.text.size()) return best = std::vector<Chart::Item>();
    const Nested guard;
    std::vector<Chart::Item> firsts = chart_.phrases(at, type_);
    std::erase_if(firsts, [&](auto& item) { return !is_gap(item.end) && !is_seam(item.end); });
    const auto seams =
        std::stable_partition(firsts.begin(), firsts.end(), [&](auto& i) { return is_gap(i.end); });
    std::reverse(seams, firsts.end());
    for (const Chart::Item& first : firsts) {
      Reading rest = from(first.end);
      if (!rest) continue;
      rest->push_back(first);
      if (!best || cost(*rest) < cost(*best)) best = std::move(rest);
      if (!cheapest_) break;
    }
    return best;
  }

 private:
  static int cost(const std::vector<Chart::Item>& items) {
    return std::accumulate(items.begin(), items.end(), 0,
                           [](int sum, const Chart::Item& item) { return sum + item.cost; });
  }
  [[nodiscard]] bool is_gap(std::size_t at) const {
    const std::size_t last = passage_.extent(0, at).end - passage_.base;
    return at == passage_.text.size() || at - last > 1 || passage_.text[last] == '\n';
  }
  /// The plain language needs no gap, but its statements start or end unmistakably.
  [[nodiscard]] bool is_seam(std::size_t at) const {
    const std::size_t end = passage_.name_end(at);
    return passage_.has(at, "|") || passage_.name_at(at) == "where" ||
           (end > at && passage_.has(passage_.skip(end), "("));
  }

  Chart& chart_;
  const Passage& passage_;
  const Type& type_;
  bool cheapest_;
  std::map<std::size_t, Reading> readings_;
};

}  // namespace

Tree parse_phrase(const Grammar& grammar, const Passage& passage, Names names, const Type& type,
                  std::size_t& at, const std::function<bool(std::size_t)>& may_end) {
  Chart strict(grammar, passage, names, false);
  Chart lenient(grammar, passage, names, true);
  const Chart::Item found = read_or_reject(strict, lenient, type, [&](Chart& chart) -> Reading {
    std::vector<Chart::Item> items = chart.phrases(passage.skip(at), type);
    std::erase_if(items, [&](const Chart::Item& item) { return !may_end(item.end); });
    if (items.empty()) return std::nullopt;
    return std::vector{items.back()};
  })[0];
  at = found.end;
  return strict.tree(found);
}

Tree parse_whole(const Grammar& grammar, const Passage& passage, Names names, const Type& type) {
  std::size_t at = 0;
  return parse_phrase(grammar, passage, names, type, at,
                      [&](std::size_t end) { return end == passage.text.size(); });
}

std::vector<Tree> parse_statements(const Grammar& grammar, const Passage& passage,
                                   const Type& type) {
  Chart strict(grammar, passage, Names::Variables, false);
  Chart lenient(grammar, passage, Names::Variables, true);
  const std::vector<Chart::Item> found = read_or_reject(strict, lenient, type, [&](Chart& chart) {
    Reading reading = Splitter(chart, passage, type, &chart == &lenient).from(passage.skip(0));
    if (reading) std::ranges::reverse(*reading);
    return reading;
  });
  std::vector<Tree> trees;
  trees.reserve(found.size());
  for (const Chart::Item& item : found) trees.push_back(strict.tree(item));
  return trees;
}

}  // namespace typecert::authoring
