#include "src/languages/miniml/types.hpp"

#include <algorithm>

#include "src/support/stack.hpp"

namespace typecert::miniml {
namespace {

/// About what the builder and the kernel later spend on each node that an instance adds.
constexpr std::uint64_t work_per_copy = 250;
constexpr std::uint64_t work_per_visit = 2;

struct Replacement {
  std::int64_t variable;
  TermId scheme;
};

/// The `substitution` tree in which `image` finds each replacement, from bit `bit` on.
TermId replacement_tree(Builder& builder, std::span<Replacement> replacements, int bit) {
  if (replacements.empty()) return builder.make("Identity");
  const std::span<Replacement> rest = replacements.subspan(1);
  const auto is_even = [&](const Replacement& each) { return (each.variable >> bit) % 2 == 0; };
  const auto odd = std::partition(rest.begin(), rest.end(), is_even);
  return builder.make("Replace", {builder.integer(replacements[0].variable), replacements[0].scheme,
                                  replacement_tree(builder, {rest.begin(), odd}, bit + 1),
                                  replacement_tree(builder, {odd, rest.end()}, bit + 1)});
}

}  // namespace

Types::Types(Builder& builder) : builder_(builder) { add({.term = builder.make("TNat")}); }

TypeId Types::add(Node node) {
  node.link = nodes_.next_id();
  nodes_.push_back(node);
  return node.link;
}

TypeId Types::arrow(TypeId domain, TypeId range) {
  const std::uint32_t level = std::max(nodes_[find(domain)].level, nodes_[find(range)].level);
  return add({.kind = Kind::Arrow, .level = level, .domain = domain, .range = range});
}

TypeId Types::find(TypeId type) {
  while (nodes_[type].link != type) type = nodes_[type].link = nodes_[nodes_[type].link].link;
  return type;
}

void Types::charge(std::uint64_t work) {
  work_ += work;
  const std::uint64_t limit = builder_.terms().limits.work;
  if (work_ > limit) exceed("work", limit);
}

Types::Unified Types::unify(TypeId first, TypeId second) {
  const Nested guard;
  first = find(first);
  second = find(second);
  if (first == second) return Unified::Yes;
  if (kind(first) == Kind::Variable) return bind(first, second);
  if (kind(second) == Kind::Variable) return bind(second, first);
  if (kind(first) != kind(second)) return Unified::Clash;
  // Merging first is what ends the walk of a circular type. Merging last leaves two distinct types
  // for an error message.
  if (!checks_occurrences_) nodes_[first].link = second;
  Unified result = unify(nodes_[first].domain, nodes_[second].domain);
  if (result == Unified::Yes) result = unify(nodes_[first].range, nodes_[second].range);
  if (result == Unified::Yes) nodes_[first].link = find(second);
  return result;
}

Types::Unified Types::bind(TypeId variable, TypeId type) {
  ++walk_;
  if (checks_occurrences_ && occurs(variable, type)) {
    return Unified::Circular;
  }
  lower(type, nodes_[variable].level);
  nodes_[variable].link = type;
  return Unified::Yes;
}

bool Types::occurs(TypeId variable, TypeId type) {
  const Nested guard;
  charge(work_per_visit);
  type = find(type);
  if (kind(type) != Kind::Arrow) return type == variable;
  if (nodes_[type].level < nodes_[variable].level || !visit(type)) return false;
  return occurs(variable, domain(type)) || occurs(variable, range(type));
}

void Types::lower(TypeId type, std::uint32_t level) {
  const Nested guard;
  charge(work_per_visit);
  Node& node = nodes_[find(type)];
  if (node.level <= level) return;
  node.level = level;
  if (node.kind != Kind::Arrow) return;
  lower(node.domain, level);
  lower(node.range, level);
}

/// Removes the types that no arrow holds until none is left, or only cycles and their parts.
bool Types::is_circular() {
  const auto for_each_part = [&](TypeId type, auto action) {
    if (kind(type) != Kind::Arrow) return;
    action(find(domain(type)));
    action(find(range(type)));
  };
  std::vector<TypeId> classes;
  for (std::uint32_t i = 0; i < nodes_.size(); ++i) {
    if (nodes_[TypeId{i}].link == TypeId{i}) classes.push_back(TypeId{i});
  }
  std::vector<std::uint32_t> holders(nodes_.size());
  for (const TypeId type : classes)
    for_each_part(type, [&](TypeId part) { ++holders[index(part)]; });
  std::vector<TypeId> removed;
  for (const TypeId type : classes) {
    if (holders[index(type)] == 0) removed.push_back(type);
  }
  for (std::size_t next = 0; next < removed.size(); ++next) {
    for_each_part(removed[next], [&](TypeId part) {
      if (--holders[index(part)] == 0) removed.push_back(part);
    });
  }
  return removed.size() < classes.size();
}

std::vector<TypeId> Types::generalise(TypeId type) {
  std::vector<TypeId> variables;
  quantify(type, variables);
  return variables;
}

/// Returns the type's new level. A part with nothing to quantify gets a low one, and so is shared
/// by all instances.
std::uint32_t Types::quantify(TypeId type, std::vector<TypeId>& variables) {
  const Nested guard;
  Node& node = nodes_[find(type)];
  if (node.level <= level_ || node.level == quantified) return node.level;
  node.level = quantified;
  if (node.kind == Kind::Variable) {
    variables.push_back(node.link);
  } else {
    const std::uint32_t level = quantify(node.domain, variables);
    node.level = std::max(level, quantify(node.range, variables));
  }
  return node.level;
}

TypeId Types::instantiate(TypeId scheme, Instance& instance) {
  ++walk_;
  return copy(scheme, instance);
}

TypeId Types::instantiate_outermost(TypeId scheme, Instance& instance) {
  const TypeId type = instantiate(scheme, instance);
  lower(type, outermost);
  return type;
}

TypeId Types::copy(TypeId scheme, Instance& instance) {
  const Nested guard;
  scheme = find(scheme);
  if (nodes_[scheme].level != quantified) return scheme;
  if (!visit(scheme)) return nodes_[scheme].copy;
  charge(work_per_copy);
  // It is recorded before its parts are copied, in case the scheme is circular.
  const TypeId made = add({.kind = kind(scheme), .level = level_});
  nodes_[scheme].copy = made;
  if (kind(scheme) == Kind::Variable) {
    instance.emplace_back(scheme, made);
  } else {
    const TypeId from = copy(domain(scheme), instance);
    const TypeId to = copy(range(scheme), instance);
    nodes_[made].domain = from;
    nodes_[made].range = to;
  }
  return made;
}

TypeId Types::import_scheme(TermId type) {
  Imported imported;
  return read(type, quantified, imported);
}

void Types::specialise(TypeId type, TermId wanted) {
  Imported imported;
  const Unified result = unify(type, read(wanted, outermost, imported));
  if (result != Unified::Yes) throw std::logic_error("evaluation did not preserve typing");
  for (const auto& [source, node] : imported) {
    if (kind(node) == Kind::Variable) next_number_ = std::max(next_number_, number(node) + 1);
  }
}

TypeId Types::read(TermId type, std::uint32_t level, Imported& imported) {
  const Nested guard;
  if (const auto known = imported.find(type); known != imported.end()) return known->second;
  TypeId made = TypeId::Nat;
  if (builder_.head(type) == "TVar") {
    made = add({.kind = Kind::Variable, .level = level, .term = type});
  } else if (builder_.head(type) == "TArrow") {
    const TypeId from = read(builder_.argument(type, 0), level, imported);
    made = arrow(from, read(builder_.argument(type, 1), level, imported));
  }
  return imported[type] = made;
}

TermId Types::term(TypeId type) {
  const Nested guard;
  Node& node = nodes_[find(type)];
  if (node.term != TermId::None) return node.term;
  if (node.kind == Kind::Variable) {
    return node.term = builder_.make("TVar", {builder_.integer(next_number_++)});
  }
  return node.term = builder_.make("TArrow", {term(node.domain), term(node.range)});
}

std::int64_t Types::number(TypeId variable) {
  return Terms::small(builder_.argument(term(variable), 0));
}

TermId Types::substitution(const Instance& instance) {
  std::vector<Replacement> replacements;
  for (const auto& [variable, type] : instance) {
    replacements.push_back({number(variable), builder_.call("trivial", {term(type)})});
  }
  return replacement_tree(builder_, replacements, 0);
}

}  // namespace typecert::miniml
