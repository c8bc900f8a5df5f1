#include "src/languages/sml/run/results.hpp"

#include <algorithm>

#include "src/languages/sml/run/value_printer.hpp"

namespace typecert::sml {
namespace {

class Scopes {
 public:
  explicit Scopes(const TermView& view) : view_(view) {}

  /// The value of a long identifier, or `TermId::None` if it is external.
  TermId value(TermId scope, std::string_view name) {
    for (std::size_t dot = 0; (dot = name.find('.')) != std::string_view::npos;) {
      scope = view_.part(bindings(scope).at("Structures " + std::string(name.substr(0, dot))), 0);
      name.remove_prefix(dot + 1);
    }
    const TermId binding = bindings(scope).at("Values " + std::string(name));
    return view_.head(binding) == "Value" ? view_.part(binding, 1) : TermId::None;
  }

 private:
  using Table = std::unordered_map<std::string, TermId>;

  const Table& bindings(TermId scope) {
    const auto [at, is_new] = tables_.try_emplace(scope);
    if (!is_new) return at->second;
    for (const TermId cell : view_.chain(scope)) {
      view_.head(cell) == "Local" ? add(cell, 0, at->second)
                                  : add_tree(view_.part(cell, 0), at->second);
    }
    return at->second;
  }

  /// A key at this position of the term is followed by its binding.
  void add(TermId term, std::size_t position, Table& table) const {
    const TermId key = view_.part(term, position);
    table.try_emplace(std::string(view_.head(view_.part(key, 0))) + " " + view_.text(key, 1),
                      view_.part(term, position + 1));
  }

  void add_tree(TermId root, Table& table) const {
    for (std::vector<TermId> trees = {root}; !trees.empty();) {
      const TermId tree = trees.back();
      trees.pop_back();
      if (view_.head(tree) != "Branch") continue;
      add(tree, 1, table);
      trees.insert(trees.end(), {view_.part(tree, 0), view_.part(tree, 3)});
    }
  }

  const TermView& view_;
  std::unordered_map<TermId, Table> tables_;
};

}  // namespace

Effects printed(const TermView& view, TermId output) {
  std::vector<TermId> pieces;
  for (; view.head(output) == "Printed"; output = view.part(output, 0)) pieces.push_back(output);
  Effects effects;
  std::ranges::reverse(pieces);
  for (const TermId piece : pieces) {
    const bool error = view.head(view.part(piece, 1)) == "StandardError";
    (error ? effects.error_output : effects.output) += view.terms().string(view.last(piece));
  }
  return effects;
}

TermId uncaught(const TermView& view, TermId result) {
  const TermId content = view.part(result, 0);
  if (view.head(result) == "Aborts") return content;
  return view.head(content) == "Thrown" ? view.part(content, 0) : TermId::None;
}

Effects effects_of(const TermView& view, TermId result, TermId output) {
  Effects effects = printed(view, output);
  if (const TermId packet = uncaught(view, result); packet != TermId::None)
    effects.exception = tag_name(view, view.part(packet, 0));
  if (view.head(view.part(result, 0)) == "Exits")
    effects.exit_status = view.number(view.part(result, 0), 0);
  return effects;
}

void fill_values(const TermView& view, TermId result, TermId store,
                 std::vector<Binding>& bindings) {
  if (view.head(result) != "Declares") return;
  Scopes scopes(view);
  for (Binding& binding : bindings) {
    const TermId value = scopes.value(view.part(result, 0), binding.name);
    if (value != TermId::None) binding.value = print_value(view, store, value);
  }
}

}  // namespace typecert::sml
