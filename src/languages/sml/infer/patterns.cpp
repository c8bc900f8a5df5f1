// Patterns.
#include <algorithm>

#include "src/languages/sml/infer/elaborator.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

constexpr std::string_view misfit = "this pattern does not fit the type of what it matches";

bool is_constructor(const Entry* entry) {
  return entry != nullptr && entry->status != IdStatus::Variable;
}

}  // namespace

void Elaborator::pattern(const Pat& pat, Type* type, Env& bound) {
  const Nested nested;
  switch (pat.kind) {
    case Pat::Kind::Wild: script_.add("P_Wild", pat.span); return;
    case Pat::Kind::Const:
      if (pat.constant.kind == Constant::Kind::Real)
        reject(pat.span, "a real constant cannot be a pattern");
      script_.add("P_Const", pat.span);
      return expect(type, constant(pat.constant, pat.span), pat.span, {misfit});
    case Pat::Kind::Id: return identifier_pattern(pat, type, bound);
    case Pat::Kind::Con: return constructed_pattern(pat, type, bound);
    case Pat::Kind::Record:
    case Pat::Kind::Flexible: return record_pattern(pat, type, bound);
    case Pat::Kind::Typed: {
      script_.add("P_Typed", pat.span);
      Type* const written = this->type(pat.type[0]);
      expect(type, written, pat.span, {misfit});
      return pattern(pat.parts[0], written, bound);
    }
    case Pat::Kind::Layered:
      if (is_constructor(context_.find(Space::Values, pat.id.name))) {
        reject(pat.id.span,
               "'" + pat.id.name + "' is a constructor, but only a variable can stand before 'as'");
      }
      script_.add("P_Layered", pat.span);
      bind_variable(pat.id, type, bound);
      return pattern(pat.parts[0], type, bound);
    case Pat::Kind::Or: return alternatives(pat, type, bound);
    case Pat::Kind::Vector: {
      script_.add("P_Vector", pat.span);
      Type* const element = unknown();
      expect(type, types_.con(types_.name(Basic::Vector), {element}), pat.span, {misfit});
      return pattern(pat.parts[0], types_.con(types_.name(Basic::List), {element}), bound);
    }
  }
}

void Elaborator::alternatives(const Pat& pat, Type* type, Env& bound) {
  script_.add("P_Or", pat.span);
  Env left;
  Env right;
  pattern(pat.parts[0], type, left);
  pattern(pat.parts[1], type, right);
  for (const auto& [one, other] : {std::pair(&left, &right), std::pair(&right, &left)}) {
    for (const Env::Item item : one->items()) {
      if (store_.find(*other, item.entry->key) != nullptr) continue;
      reject(item.entry->span.value(), "'" + std::string(item.entry->name) +
                                           "' is bound in only one alternative of this pattern");
    }
  }
  for (const Env::Item item : left.items()) {
    const Entry& twin = *store_.find(right, item.entry->key);
    expect(item.entry->type, twin.type, twin.span.value(),
           {"this variable has another type in an earlier alternative", "there", "here"});
    bind_variable({{}, std::string(twin.name), item.entry->span.value()}, item.entry->type, bound);
  }
}

void Elaborator::bind_variable(const LongId& id, Type* type, Env& bound) {
  require_bindable({id.name, id.span}, false);
  const Entry* const entry = store_.keep({Space::Values, id.name, id.span, type});
  if (store_.find(bound, entry->key) != nullptr)
    reject(id.span, "this pattern binds '" + id.name + "' twice");
  bound.add(entry);
}

void Elaborator::identifier_pattern(const Pat& pat, Type* type, Env& bound) {
  if (pat.id.path.empty() && !is_constructor(context_.find(Space::Values, pat.id.name))) {
    script_.add("P_Var", pat.id.span);
    return bind_variable(pat.id, type, bound);
  }
  constructed_pattern(pat, type, bound);
}

/// A constructor or an exception, with or without an argument.
void Elaborator::constructed_pattern(const Pat& pat, Type* type, Env& bound) {
  const Entry& entry = lookup(Space::Values, pat.id);
  if (!is_constructor(&entry)) reject(pat.id.span, "'" + spell(pat.id) + "' is not a constructor");
  pattern_constructors_[&pat] = entry.siblings != nullptr ? entry.siblings : &no_siblings_;
  Instantiation arguments;
  Type* const instance = expanded(types_.instantiate(entry.type, arguments, position_));
  const bool applied = pat.kind == Pat::Kind::Con;
  if (applied != (instance->form == Type::Form::Arrow)) {
    reject(pat.id.span, "the constructor '" + spell(pat.id) +
                            (applied ? "' takes no argument" : "' needs an argument"));
  }
  script_.add(applied ? "P_Con" : "P_Nullary", pat.span);
  expect(type, applied ? instance->parts[1] : instance, pat.span, {misfit});
  if (applied) pattern(pat.parts[0], instance->parts[0], bound);
}

void Elaborator::record_pattern(const Pat& pat, Type* type, Env& bound) {
  const bool flexible = pat.kind == Pat::Kind::Flexible;
  script_.add(flexible ? "P_Flexible" : "P_Record", pat.span);
  std::vector<Type*> fields(pat.parts.size());
  for (Type*& field : fields) field = unknown();
  Type* record = record_type(pat.labels, fields);
  if (flexible) {
    const std::uint32_t spine = types_.new_spine();
    record = types_.flexible(position_, {}, spine, record->labels, record->parts);
    const auto known = known_records_.find(&pat);
    if (known == known_records_.end()) {
      flexible_patterns_.push_back({&pat, record, spine});
    } else {
      std::vector<Type*> all(known->second.size());
      for (Type*& field : all) field = unknown();
      expect(types_.record(types_.labels(known->second), std::move(all)), record, pat.span,
             {misfit});
    }
  }
  expect(type, record, pat.span, {misfit});
  for (std::size_t i = 0; i < fields.size(); ++i) pattern(pat.parts[i], fields[i], bound);
}

/// The rules take these patterns apart unaided, so nothing goes in the script.
void Elaborator::recursive_pattern(const Pat& pat, Type* type, Env& bound) {
  const Nested nested;
  if (pat.kind == Pat::Kind::Wild) return;
  if (pat.kind == Pat::Kind::Typed) {
    Type* const written = this->type(pat.type[0]);
    expect(type, written, pat.span, {misfit});
    return recursive_pattern(pat.parts[0], written, bound);
  }
  if ((pat.kind != Pat::Kind::Id && pat.kind != Pat::Kind::Layered) || !pat.id.path.empty()) {
    reject(pat.span, "'val rec' binds functions, which this pattern cannot match");
  }
  require_bindable({pat.id.name, pat.id.span}, false);
  bound.add(store_.keep({Space::Values, pat.id.name, pat.id.span, type}));
  if (pat.kind == Pat::Kind::Layered) recursive_pattern(pat.parts[0], type, bound);
}

/// `what` names the match in the message that it is not exhaustive.
void Elaborator::check_coverage(const std::vector<const Pat*>& patterns, Span span,
                                std::string_view what, Annotations::Report missing,
                                Annotations::Report redundant, bool curried) {
  const auto is_catch_all = [&](const Pat* pat) {
    return pat->kind == Pat::Kind::Wild ||
           (pat->kind == Pat::Kind::Id && !pattern_constructors_.contains(pat));
  };
  if (in_library_ || (patterns.size() == 1 && is_catch_all(patterns[0]))) return;
  const auto constructors_of = [&](const Pat& pat) {
    const auto found = pattern_constructors_.find(&pat);
    return found == pattern_constructors_.end() ? nullptr : found->second;
  };
  const Coverage coverage = analyse_match(patterns, constructors_of, curried);
  if (coverage.missing) {
    report(missing, span, [&] {
      return std::string(what) + " is not exhaustive: nothing matches " + *coverage.missing;
    });
  }
  for (const std::size_t arm : coverage.redundant) {
    report(redundant, patterns[arm]->span,
           [] { return "this pattern is redundant: earlier ones match all that it does"; });
  }
}

}  // namespace typecert::sml
