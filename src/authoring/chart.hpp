// Finds every reading of a passage by a grammar.
//
// The phrases that start at one offset are found together, once, by trying the productions until
// none gives anything new; that allows left recursion. A phrase is known by its end, its sort and
// its level, and keeps only its cheapest reading and one rival that is as cheap.
#pragma once

#include <tuple>

#include "src/authoring/grammar.hpp"

namespace typecert::authoring {

/// What a bare name is: in rules a variable; in goals a string, since unknowns are written `?x`.
enum class Names : std::uint8_t { Variables, Strings };

class Chart {
 public:
  static constexpr int none = -1;

  struct Item {
    std::size_t end = 0;  ///< White space included.
    Type type = {};
    int node = none;
    int cost = 0;
    int level = Notation::atomic;
    int reach = Notation::atomic;  ///< The level of an open form at its right end: `f λx. x`.
    int rival = none;
    int fault = none;
    int round = 0;
    bool opens_with_word = false;
    bool coerced = false;
  };

  /// A lenient chart also reads phrases with a fault or two, so that they can be named.
  Chart(const Grammar& grammar, const Passage& passage, Names names, bool lenient)
      : grammar_(grammar), passage_(passage), names_(names), lenient_(lenient) {}

  /// The best phrase of the sort for each end, shortest first.
  std::vector<Item> phrases(std::size_t at, const Type& type);

  /// Throws the item's fault, or its ambiguity.
  [[nodiscard]] Tree tree(const Item& item) const;
  /// Says how far any reading came, and what could have followed.
  [[noreturn]] void reject(const std::string& wanted) const;

 private:
  /// The cost of a reading that is taken only if there is no other.
  static constexpr int far_fetched = 20;

  struct Node {
    const Meaning* meaning;
    std::size_t begin, end;
    std::vector<int> parts = {};
    std::string text = {};
  };
  struct Cell {
    std::deque<Item> items;
    int round = 0;
    bool started = false, changed = false;
  };
  /// A production, part of the way through.
  struct Progress {
    const Production* production;
    std::size_t begin;
    Item item;
    std::vector<int> parts;
    Unifier sorts = {};
    std::pair<std::size_t, int> rival = {0, none};  ///< Another reading of one part.
  };

  /// Statements are kept apart, since they are looked for at few offsets.
  Cell& cell(std::size_t at, const Type& type) {
    return cells_[{at, type.is(Type::Kind::Statement)}];
  }
  const std::deque<Item>& items(std::size_t at, const Type& type = {});
  void add(std::size_t at, Item item);
  static bool merge(Item& kept, const Item& other);
  int node(Node made);
  [[nodiscard]] Tree tree(int id) const;

  void add_atoms(std::size_t at);
  void add_atom(std::size_t at, std::size_t end, const Meaning* meaning, std::string text,
                const Type& type, int cost = 0);
  void add_name(std::size_t at);
  void add_unknown_name(std::size_t at);
  int fault(std::size_t begin, std::size_t end, std::string message);

  void advance(Progress progress, std::size_t piece);
  void fill(const Progress& progress, std::size_t piece);
  void take(Progress progress, std::size_t piece, Item item);
  void finish(Progress progress);
  void match_words(const std::vector<std::string>& words, bool touches, Item& item, bool telling);
  static bool fits_level(const Progress& progress, std::size_t piece, const Item& item);
  [[nodiscard]] int preference(const Progress& progress, const Type& wanted,
                               const Item& item) const;
  std::vector<Item> sequences(std::size_t at, const Type& list,
                              const std::vector<std::string>& separator, bool splices);
  /// Only for an offset whose phrases are all known.
  const std::vector<Item>& remembered_sequences(std::size_t at, const Type& list,
                                                const std::vector<std::string>& separator,
                                                bool splices);
  Item prepend(std::size_t at, const Item& first, const Item& rest, const Meaning* how);
  Item empty_list(std::size_t at);
  std::optional<Item> lettered_number(std::size_t at);
  void note_expected(std::size_t at, const std::string& what);
  void spend();

  const Grammar& grammar_;
  const Passage& passage_;
  Names names_;
  bool lenient_;
  std::map<std::pair<std::size_t, bool>, Cell> cells_;
  std::map<std::tuple<std::size_t, const Type*, const std::vector<std::string>*>, std::vector<Item>>
      sequences_;
  std::vector<Node> nodes_;
  std::map<std::pair<std::vector<std::size_t>, std::string>, int> node_ids_;
  std::vector<std::pair<Extent, std::string>> faults_;
  std::size_t furthest_ = 0;
  std::set<std::string> expected_;
  std::uint64_t work_ = 0;
};

}  // namespace typecert::authoring
