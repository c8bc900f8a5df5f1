#include "src/languages/sml/project/cm_graph.hpp"

#include <algorithm>
#include <utility>

#include "src/languages/sml/library/library.hpp"
#include "src/languages/sml/syntax/derived.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

using basdec::Decs;
using Kind = TopDec::Kind;

}  // namespace

CmNode& CmGraph::add_source(Text text, const CmGroup& group, Extensions extensions) {
  ParseContext context{.fixities = {}, .extensions = extensions, .outline = true};
  Decs decs = parse(text, 0, context);
  return nodes_.emplace_back(CmNode{.state = CmNode::State::Waiting,
                                    .group = &group,
                                    .extensions = extensions,
                                    .text = std::move(text),
                                    .decs = std::move(decs)});
}

void CmGraph::learn(const Decs& decs) {
  ModuleScopes(
      reader_.dialect, [](const Symbol&, Span) { return nullptr; }, units_)
      .declarations(decs);
}

CmNode& CmGraph::add_unit(TopDec dec) {
  Decs decs = derived::vector_of(std::move(dec));
  learn(decs);
  const std::string unit = decs[0].name.text;
  placed_.push_back(std::move(decs[0]));
  return nodes_.emplace_back(CmNode{.unit = unit, .shapes = units_[unit]});
}

void CmGraph::place(CmNode& node) {
  const Nested nested;
  if (node.state == CmNode::State::Placed) return;
  if (node.state == CmNode::State::Visiting) refuse_cycle(node);
  node.state = CmNode::State::Visiting;
  const CmGroup& group = *node.group;
  CmSymbols needed;
  // A source sees what its group imports under a name that it declares itself.
  const auto outside = [&](const Symbol& symbol, Span mention) -> std::shared_ptr<const Shape> {
    auto found = group.own.find(symbol);
    if (found == group.own.end() || found->second == &node) {
      found = group.imported.find(symbol);
      if (found == group.imported.end()) return nullptr;
    }
    CmNode& provider = *found->second;
    path_.push_back({&node, symbol, mention});
    place(provider);
    path_.pop_back();
    needed.insert(*found);
    const auto shape = provider.shapes.find(symbol);
    return shape == provider.shapes.end() ? nullptr : shape->second;
  };
  node.shapes = ModuleScopes(reader_.dialect, outside, units_).declarations(node.decs);
  node.decs = {};
  define(node, needed);
  node.state = CmNode::State::Placed;
}

void CmGraph::define(CmNode& node, const CmSymbols& needed) {
  ParseContext& context = reader_.context;
  context.extensions = node.extensions;
  context.fixities = standard_fixities();
  CmSymbols foreign;
  std::vector<const CmNode*> siblings;
  for (const auto& [symbol, provider] : needed) {
    if (provider->group != node.group) {
      foreign[symbol] = provider;
    } else if (std::ranges::count(siblings, provider) == 0) {
      siblings.push_back(provider);
      context.fixities.declare(provider->fixities);
    }
  }
  const Fixities::Mark before = context.fixities.mark();
  TopDec source = reader_.source(std::move(node.text));
  node.fixities = context.fixities.since(before);

  const Span span{source.span.source, 0, 0};
  Decs visible = node.group->sees_basis
                     ? basdec::default_imports(reader_.dialect, span)
                     : derived::vector_of(basdec::named(Kind::Import, "pervasive", span));
  std::ranges::move(imports(foreign, span), std::back_inserter(visible));
  for (const CmNode* sibling : siblings) {
    visible.push_back(basdec::named(Kind::Import, sibling->unit, span));
  }
  TopDec scoped = basdec::hide(std::move(visible), derived::vector_of(std::move(source)), span);
  node.unit = reader_.new_unit();
  placed_.push_back(
      basdec::named(Kind::Define, node.unit, span, derived::vector_of(std::move(scoped))));
}

Decs CmGraph::imports(const CmSymbols& symbols, Span span) const {
  std::map<std::string, Decs> filters;
  for (const auto& [symbol, node] : symbols) {
    Decs& filter = filters[node->unit];
    if (filter.empty() || filter.back().space != symbol.space) {
      filter.push_back(basdec::named(Kind::Rename, {}, span));
      filter.back().space = symbol.space;
    }
    filter.back().renamings.push_back({{symbol.name, span}, {symbol.name, span}});
  }
  Decs decs;
  for (auto& [unit, filter] : filters) {
    Decs whole = unit.empty() ? basdec::default_imports(reader_.dialect, span)
                              : derived::vector_of(basdec::named(Kind::Import, unit, span));
    decs.push_back(basdec::hide(std::move(whole), std::move(filter), span));
  }
  return decs;
}

TopDec CmGraph::finish(const CmSymbols& exported, Span span) {
  for (const auto& [symbol, node] : exported) place(*node);
  return basdec::hide(std::exchange(placed_, {}), imports(exported, span), span);
}

void CmGraph::refuse_cycle(const CmNode& first) const {
  const auto place_of = [](const Edge& edge) {
    return edge.from->text.place(edge.mention.begin, edge.mention.end);
  };
  auto edge = std::ranges::find(path_, &first, &Edge::from);
  Error error(Status::Rejected,
              "the sources depend on one another in a cycle: this needs " + spell(edge->symbol),
              place_of(*edge));
  for (++edge; edge != path_.end(); ++edge) {
    error.notes.push_back({"whose file needs " + spell(edge->symbol), place_of(*edge)});
  }
  throw Error(std::move(error));
}

}  // namespace typecert::sml
