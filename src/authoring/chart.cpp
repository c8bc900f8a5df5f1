// The part of `Chart` that applies productions.
#include "src/authoring/chart.hpp"

#include <algorithm>
#include <utility>

#include "src/support/stack.hpp"

namespace typecert::authoring {
namespace {

constexpr std::size_t failed = std::string::npos;
constexpr int wrong_sort = 1000;
constexpr int too_faulty = 2500;

bool is_unknown(const Type& type) { return type.is(Type::Kind::Variable); }

}  // namespace

void Chart::spend() {
  const std::uint64_t most = lenient_ ? 3'000'000 : 200'000'000;
  if (++work_ > most) {
    throw Error(Status::Limit, "this has too many readings to try; add parentheses",
                passage_.extent(passage_.skip(0), furthest_).place());
  }
}

const std::deque<Chart::Item>& Chart::items(std::size_t at, const Type& type) {
  Cell& cell = this->cell(at, type);
  if (std::exchange(cell.started, true)) return cell.items;
  const Nested guard;
  const bool statements = type.is(Type::Kind::Statement);
  statements ? static_cast<void>(items(at)) : add_atoms(at);
  do {
    cell.changed = false;
    ++cell.round;
    for (const Production& production : grammar_.productions) {
      if (production.meaning->result.is(Type::Kind::Statement) != statements) continue;
      if (production.starts_with_word()) {
        const std::string& word = production.pieces[0].words[0];
        if (cell.round > 1 || (!passage_.has(at, word) && spellings(word).empty())) continue;
      }
      Progress start{&production,
                     at,
                     {.end = at, .cost = production.cost},
                     std::vector(production.meaning->parameters.size(), none)};
      start.sorts.extend(production.variables);
      advance(std::move(start), 0);
    }
  } while (cell.changed);
  return cell.items;
}

/// Returns whether `kept` has changed.
bool Chart::merge(Item& kept, const Item& other) {
  if (other.cost < kept.cost) {
    kept = other;
    return true;
  }
  if (other.cost > kept.cost || kept.rival != none) return false;
  kept.rival = other.node != kept.node ? other.node : other.rival;
  return kept.rival != none;
}

void Chart::add(std::size_t at, Item item) {
  Cell& cell = this->cell(at, item.type);
  item.round = cell.round;
  if (item.fault == none) note_expected(item.end, "");
  for (Item& kept : cell.items) {
    if (kept.end != item.end || kept.level != item.level || kept.reach != item.reach ||
        kept.coerced != item.coerced || kept.opens_with_word != item.opens_with_word ||
        kept.type != item.type) {
      continue;
    }
    if (!merge(kept, item)) return;
    kept.round = cell.round;
    cell.changed = true;
    return;
  }
  cell.items.push_back(std::move(item));
  cell.changed = true;
}

/// Moves the item's end past the words, or sets it to `failed`.
void Chart::match_words(const std::vector<std::string>& words, bool touches, Item& item,
                        bool telling) {
  for (const std::string& word : words) {
    const std::size_t at = item.end;
    const auto stands = [&](std::string_view text) {
      const bool open = touches && &word == &words.back() && text.size() == 1;
      if (!passage_.has(at, text)) return false;
      // A name must end here, but a lone letter such as λ may run into its argument.
      const std::size_t last = text.size() - 1;
      const bool is_name = letter_length(text, last) == 1 ||
                           (letter_length(text, 0) > 0 && letter_length(text, 0) < text.size());
      return open || !is_name || letter_length(passage_.text, at + text.size()) == 0;
    };
    std::size_t length = stands(word) ? word.size() : 0;
    for (const std::string_view spelling : spellings(word)) {
      if (length > 0 || !stands(spelling)) continue;
      length = spelling.size();
      ++item.cost;
    }
    if (length == 0) {
      if (telling) note_expected(at, "'" + word + "'");
      item.end = failed;
      return;
    }
    // In a rule, `_` matches anything, though a constructor be written so.
    if (word == "_" && names_ == Names::Variables) item.cost += far_fetched;
    item.end = passage_.skip(at + length);
  }
}

void Chart::advance(Progress progress, std::size_t piece) {
  const Production& production = *progress.production;
  if (piece == production.pieces.size()) return finish(std::move(progress));
  const Piece& next = production.pieces[piece];
  const std::size_t at = progress.item.end;
  if (next.optional && next.argument) {
    const Type& wanted = production.meaning->parameters[*next.argument];
    if (wanted.is(Type::Kind::List)) take(progress, piece, empty_list(at));
    for (std::size_t n = 0; !wanted.is(Type::Kind::List) && n < items(at).size(); ++n) {
      if (items(at)[n].end == at) take(progress, piece, items(at)[n]);
    }
  }
  // Nearly any phrase could go on with an infix operator, so those tell nothing.
  const bool telling = piece > (production.starts_with_word() ? 0 : 1) ||
                       (piece > 0 && production.meaning->form == Form::Judgment);
  match_words(next.words, next.touches, progress.item, telling && at > progress.begin);
  if (progress.item.end == failed) return;
  progress.item.reach = Notation::atomic;
  next.argument ? fill(progress, piece) : advance(std::move(progress), piece + 1);
}

bool Chart::fits_level(const Progress& progress, std::size_t piece, const Item& item) {
  const std::vector<Piece>& pieces = progress.production->pieces;
  if (piece + 1 == pieces.size()) return item.level >= pieces[piece].level || item.opens_with_word;
  const bool is_left_operand = piece == 0 && pieces[0].words.empty();
  return std::min(item.level, is_left_operand ? item.reach : item.level) >= pieces[piece].level;
}

void Chart::fill(const Progress& progress, std::size_t piece) {
  const Production& production = *progress.production;
  const Piece& hole = production.pieces[piece];
  const Type& wanted = production.meaning->parameters[hole.argument.value_or(0)];
  const std::size_t at = progress.item.end;
  const bool is_judgment = production.meaning->form == Form::Judgment;
  if (at > progress.begin && !hole.words.empty() && (production.is_notation || piece > 1)) {
    note_expected(at,
                  is_unknown(wanted) ? "an expression" : "a phrase of the sort " + wanted.text());
  }

  static const std::vector<std::string> comma = {","};
  const bool listed = hole.style == Piece::elements || hole.style == Piece::segments;
  const auto separator = wanted.is(Type::Kind::List) && hole.style != Piece::alone
                             ? grammar_.separators.find(wanted.label())
                             : grammar_.separators.end();
  if (listed || separator != grammar_.separators.end()) {
    const bool splices = hole.style != Piece::elements;
    for (Item& item : sequences(at, wanted, listed ? comma : separator->second, splices)) {
      if (is_judgment) ++item.cost;
      take(progress, piece, std::move(item));
    }
    Item empty = empty_list(at);
    empty.cost = is_judgment ? 1 : 0;
    if (hole.style != Piece::segments) take(progress, piece, std::move(empty));
    if (!splices) return;
  }
  if (hole.style == 'a' && names_ == Names::Strings) {
    if (const std::optional<Item> number = lettered_number(at)) take(progress, piece, *number);
  }

  const std::deque<Item>& found = items(at, wanted);
  // What was there two rounds ago has been tried as a first argument already.
  const Cell& own = cell(progress.begin, production.meaning->result);
  const int oldest = piece == 0 && &own.items == &found ? own.round - 1 : 0;
  // NOLINTNEXTLINE(*-loop-convert): it may grow meanwhile.
  for (std::size_t n = 0; n < found.size(); ++n) {
    const Item& item = found[n];
    spend();
    if (item.round < oldest && item.end > at) continue;
    if (production.is_coercion()) {
      if (!is_unknown(item.type) && may_equal(wanted, item.type)) take(progress, piece, item);
    } else if (!fits_level(progress, piece, item)) {
      continue;
    } else if (may_equal(wanted, item.type) || lenient_) {
      take(progress, piece, item);
    }
    if (is_judgment && names_ == Names::Variables && item.type.is(Type::Kind::List) &&
        !is_unknown(item.type.parts[0]) && may_equal(wanted, item.type.parts[0])) {
      Item lifted = item;
      lifted.type = item.type.parts[0];
      lifted.cost += 2;
      lifted.node = node({grammar_.lift, at, item.end, {item.node}});
      if (item.rival != none) lifted.rival = node({grammar_.lift, at, item.end, {item.rival}});
      take(progress, piece, std::move(lifted));
    }
  }
}

/// What it costs to put the item in this place. The costs decide only between readings of which
/// one is plainly meant.
int Chart::preference(const Progress& progress, const Type& wanted, const Item& item) const {
  // In `x == y`, two names are compared, and not two terms that are variables.
  if (is_unknown(wanted) && item.coerced) return 1;
  // With `Var(x)` and `TVar(X)`, the name `Y` is a type if it is declared together with `X`.
  const Node& given = nodes_[item.node];
  if (progress.production->is_coercion() && given.meaning == grammar_.variable) {
    const Metavariable* declared = grammar_.metavariable(given.text);
    const std::optional<std::size_t>& family = progress.production->meaning->family;
    if (declared != nullptr && family && declared->family != *family) return 1;
  }
  // Of undeclared variables, `m + n` is a sum, whatever else is written with a plus.
  const bool undeclared = names_ == Names::Variables && is_unknown(item.type);
  return undeclared && progress.production->is_notation ? 1 : 0;
}

void Chart::take(Progress progress, std::size_t piece, Item item) {
  const Production& production = *progress.production;
  const Piece& hole = production.pieces[piece];
  const std::size_t argument = hole.argument.value_or(0);
  const Type& wanted = production.meaning->parameters[argument];
  Item& whole = progress.item;
  if (!progress.sorts.unify(wanted, item.type)) {
    if (!lenient_ || wanted.is(Type::Kind::Statement) || item.type.is(Type::Kind::Statement) ||
        item.end == whole.end || item.coerced || whole.cost + item.cost > too_faulty - wrong_sort) {
      return;
    }
    item.cost += wrong_sort;
    if (item.fault == none) {
      item.fault = fault(whole.end, item.end,
                         "expected the sort " + progress.sorts.resolve(wanted).text() +
                             ", but this has the sort " + item.type.text());
    }
  }
  int& part = progress.parts[argument];
  // A format may show an argument twice.
  if (part != none && tree(part).spelt_out() != tree(item.node).spelt_out()) return;
  part = item.node;
  whole.cost += item.cost + preference(progress, wanted, item);
  if (whole.cost > too_faulty && lenient_) return;
  if (whole.fault == none) whole.fault = item.fault;
  if (item.rival != none) progress.rival = {argument, item.rival};
  whole.end = item.end;
  whole.reach = item.reach;
  if (production.is_coercion()) {
    whole.level = item.level;
    whole.opens_with_word = item.opens_with_word;
  } else if (item.level < hole.level) {
    whole.reach = std::min(item.level, item.reach);
    ++whole.cost;
  }
  advance(std::move(progress), piece + 1);
}

void Chart::finish(Progress progress) {
  const Production& production = *progress.production;
  const Meaning& meaning = *production.meaning;
  Item& item = progress.item;
  for (std::size_t at = 0; at < progress.parts.size(); ++at) {
    if (progress.parts[at] != none) continue;
    // What a format leaves out is unknown in a goal, and in a rule the sort's first metavariable.
    std::string name = names_ == Names::Strings ? "_" : meaning.parameters[at].text();
    const auto declared =
        std::ranges::find(grammar_.metavariables, meaning.parameters[at], &Metavariable::sort);
    if (declared != grammar_.metavariables.end() && name != "_") name = declared->stem;
    std::erase_if(name, [](char c) { return std::string_view(" (,)").find(c) != failed; });
    progress.parts[at] = node({grammar_.variable, progress.begin, progress.begin, {}, name});
    if (names_ == Names::Strings || meaning.form != Form::Judgment) item.cost += far_fetched;
  }
  item.type = progress.sorts.resolve(meaning.result);
  if (meaning.suits && !meaning.suits(item.type)) item.cost += far_fetched;
  item.coerced = production.is_coercion();
  if (item.coerced && item.type == meaning.parameters[0] && meaning.parameters.size() == 1) return;
  // A format with optional parts may also show nothing but one argument.
  const auto fills_it = [&](int part) {
    return nodes_[part].begin == progress.begin && passage_.skip(nodes_[part].end) == item.end;
  };
  if (!item.coerced && meaning.form == Form::Constructor &&
      std::ranges::any_of(progress.parts, fills_it)) {
    item.coerced = true;
    ++item.cost;
  }
  item.level = std::min(item.level, production.level);
  if (!production.is_coercion()) item.opens_with_word = production.starts_with_word();
  item.node = node({&meaning, progress.begin, item.end, progress.parts});
  if (progress.rival.second != none) {
    progress.parts[progress.rival.first] = progress.rival.second;
    item.rival = node({&meaning, progress.begin, item.end, progress.parts});
  }
  add(progress.begin, std::move(item));
}

Chart::Item Chart::empty_list(std::size_t at) {
  return {at, Type::list({}), node({grammar_.nil, at, at})};
}

Chart::Item Chart::prepend(std::size_t at, const Item& first, const Item& rest,
                           const Meaning* how) {
  Item whole{rest.end, how == grammar_.cons ? Type::list(first.type) : first.type};
  if (!is_unknown(rest.type) && is_unknown(whole.type.parts[0])) whole.type = rest.type;
  whole.cost = first.cost + rest.cost;
  whole.fault = first.fault != none ? first.fault : rest.fault;
  whole.node = node({how, at, rest.end, {first.node, rest.node}});
  if (rest.rival != none) whole.rival = node({how, at, rest.end, {first.node, rest.rival}});
  if (first.rival != none) whole.rival = node({how, at, rest.end, {first.rival, rest.node}});
  return whole;
}

/// The lists of one element or more that are written with this separator and no brackets.
std::vector<Chart::Item> Chart::sequences(std::size_t at, const Type& list,
                                          const std::vector<std::string>& separator, bool splices) {
  const Nested guard;
  std::vector<Item> found;
  const auto keep = [&](const Item& item) {
    spend();
    if (lenient_ && item.cost > too_faulty) return;
    const auto same = std::ranges::find_if(
        found, [&](const Item& kept) { return kept.end == item.end && kept.type == item.type; });
    same == found.end() ? found.push_back(item) : static_cast<void>(merge(*same, item));
  };
  const auto is_segment = [&](const Item& item) {
    return splices && item.type.is(Type::Kind::List) && may_equal(list, item.type);
  };
  std::map<std::size_t, std::vector<Item>> rests;
  for (Item first : std::vector(items(at).begin(), items(at).end())) {
    const bool is_element = may_equal(list.parts[0], first.type);
    if (first.end == at || (!is_element && !is_segment(first))) continue;
    if (is_element) {
      first.cost += is_unknown(list.parts[0]) && first.coerced ? 1 : 0;
      Item last = prepend(at, first, empty_list(first.end), grammar_.cons);
      last.cost += splices && is_unknown(first.type) ? 1 : 0;
      keep(last);
    }
    Item gap{first.end};
    match_words(separator, false, gap, false);
    if (gap.end == failed) continue;
    const auto [entry, is_new] = rests.try_emplace(gap.end);
    if (is_new) {
      entry->second = remembered_sequences(gap.end, list, separator, splices);
      std::ranges::copy_if(items(gap.end), std::back_inserter(entry->second), is_segment);
    }
    for (const Item& rest : entry->second) {
      if (is_element && !may_equal(first.type, rest.type.parts[0])) continue;
      keep(prepend(at, first, rest, is_element ? grammar_.cons : grammar_.append));
    }
  }
  return found;
}

const std::vector<Chart::Item>& Chart::remembered_sequences(
    std::size_t at, const Type& list, const std::vector<std::string>& separator, bool splices) {
  const std::tuple key(at, &list, &separator);
  if (const auto known = sequences_.find(key); known != sequences_.end()) return known->second;
  std::vector<Item> found = sequences(at, list, separator, splices);
  return sequences_[key] = std::move(found);
}

std::vector<Chart::Item> Chart::phrases(std::size_t at, const Type& type) {
  std::map<std::size_t, Item> best;
  for (Item item : items(at, type)) {
    if (item.end == at || !may_equal(type, item.type)) continue;
    if (is_unknown(type) && item.coerced) ++item.cost;
    const auto [entry, is_new] = best.try_emplace(item.end, item);
    if (!is_new) merge(entry->second, item);
  }
  std::vector<Item> found;
  found.reserve(best.size());
  for (auto& entry : best) found.push_back(std::move(entry.second));
  return found;
}

}  // namespace typecert::authoring
