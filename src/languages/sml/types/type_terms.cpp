#include "src/languages/sml/types/type_terms.hpp"

#include <algorithm>
#include <utility>

#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

using Form = Type::Form;

/// The constructors of the rules, in the order of `Basic` and of `Family`.
constexpr std::array<std::string_view, 7> basic_names = {"Bool",   "List",  "Ref",   "Exn",
                                                         "Vector", "Array", "Array2"};
constexpr std::array<std::string_view, 5> family_names = {"IntType", "WordType", "RealType",
                                                          "CharType", "StringType"};

}  // namespace

TypeTerms::TypeTerms(Builder& builder, Types& types)
    : builder_(builder),
      types_(types),
      free_(builder.calculus().constructor("Free")),
      bound_(builder.calculus().constructor("Bound")),
      con_(builder.calculus().constructor("Con")),
      arrow_(builder.calculus().constructor("Arrow")),
      record_(builder.calculus().constructor("Record")),
      tys_(builder.calculus().constructor("Tys")),
      row_(builder.calculus().constructor("Row")),
      args_(builder.calculus().constructor("Args")),
      declared_(builder.calculus().constructor("Declared")),
      undetermined_(builder.calculus().constructor("Undetermined")),
      any_(builder.make("Any")),
      eq_(builder.make("Eq")),
      no_tys_(builder.make("NoTys")),
      no_row_(builder.make("NoRow")),
      no_args_(builder.make("NoArgs")) {}

TermId TypeTerms::term(Type* type) {
  if (type == nullptr) return builder_.make(record_, {no_row_});
  type = expanded(type);
  if (type->term == TermId::None) type->term = convert(type);
  return type->term;
}

TermId TypeTerms::convert(Type* type) {
  const Nested nested;
  const TermId kind = type->kind.equality ? eq_ : any_;
  switch (type->form) {
    case Form::Free:
      return builder_.make(free_,
                           {builder_.integer(type->level), builder_.integer(type->number), kind});
    case Form::Bound: return builder_.make(bound_, {builder_.integer(type->number), kind});
    case Form::Con:
      if (type->name->form == TypeName::Form::Undetermined) return term(type->name);
      return builder_.make(con_, {term(type->name), list(type->parts)});
    case Form::Arrow: return builder_.make(arrow_, {term(type->parts[0]), term(type->parts[1])});
    case Form::Record: break;
    default:
      if (type->kind.overloads == 0) return builder_.make(record_, {no_row_});
      return term(types_.standard(type->kind.default_family()));
  }
  std::vector<TermId>& labels = labels_[type->labels];
  while (labels.size() < type->parts.size())
    labels.push_back(label((*type->labels)[labels.size()]));
  TermId row = no_row_;
  for (std::size_t i = labels.size(); i-- > 0;)
    row = builder_.make(row_, {labels[i], term(type->parts[i]), row});
  return builder_.make(record_, {row});
}

TermId TypeTerms::list(const std::vector<Type*>& types) {
  TermId result = no_tys_;
  for (std::size_t i = types.size(); i-- > 0;)
    result = builder_.make(tys_, {term(types[i]), result});
  return result;
}

TermId TypeTerms::label(const std::string& text) {
  if (text[0] < '0' || text[0] > '9') return builder_.make("Field", {builder_.string(text)});
  return builder_.make("Index", {builder_.integer(mpz_class(text, 10))});
}

TermId TypeTerms::arguments(const std::vector<Type*>& types) {
  Instantiation all;
  for (Type* type : types) all.emplace_back(all.size(), type);
  return arguments(all);
}

TermId TypeTerms::arguments(std::span<const Instantiation::value_type> types) {
  numbered_.clear();
  for (const auto& [number, type] : types) numbered_.emplace_back(number, term(type));
  return tree(numbered_);
}

/// A Braun tree, without the subtrees that would hold nothing. It renumbers its input.
TermId TypeTerms::tree(std::span<std::pair<std::uint32_t, TermId>> numbered) {
  if (numbered.empty()) return no_args_;
  const auto root = std::ranges::find(numbered, 0U, &std::pair<std::uint32_t, TermId>::first);
  TermId first = TermId::None;
  if (root == numbered.end()) {
    first = builder_.make(record_, {no_row_});
  } else {
    first = std::exchange(*root, numbered.front()).second;
    numbered = numbered.subspan(1);
  }
  const auto is_odd = [](const auto& each) { return each.first % 2 == 1; };
  const auto odd = std::partition(numbered.begin(), numbered.end(), is_odd) - numbered.begin();
  for (auto& each : numbered) each.first = (each.first - 1) / 2;
  return builder_.make(args_, {first, tree(numbered.first(odd)), tree(numbered.subspan(odd))});
}

/// For an undetermined name, the term is the whole type.
TermId TypeTerms::term(const TypeName* name) {
  if (name->term != TermId::None) return name->term;
  const TermId number = builder_.integer(name->index);
  const TermId admits = truth(name->equality != Equality::Never);
  switch (name->form) {
    case TypeName::Form::Basic: return name->term = builder_.make(basic_names.at(name->index));
    case TypeName::Form::Scalar: {
      const std::string_view family = family_names.at(static_cast<std::size_t>(name->family));
      return name->term = builder_.make("Scalar", {builder_.make(family, {number})});
    }
    case TypeName::Form::Undetermined:
      return name->term = builder_.make(undetermined_, {number, admits});
    default: break;
  }
  return name->term =
             builder_.make(declared_, {builder_.integer(name->stamp), number,
                                       builder_.integer(static_cast<std::int64_t>(name->arity)),
                                       admits, builder_.string(name->text)});
}

const TypeName* TypeTerms::built_in_name(TermId term) {
  const auto basic = std::ranges::find(basic_names, builder_.head(term));
  if (basic != basic_names.end())
    return types_.name(static_cast<Basic>(basic - basic_names.begin()));
  const TermId scalar = builder_.argument(term, 0);
  const auto family = std::ranges::find(family_names, builder_.head(scalar));
  const auto width = static_cast<int>(Terms::small(builder_.argument(scalar, 0)));
  return types_.scalar({static_cast<Family>(family - family_names.begin()), width})->name;
}

Kind TypeTerms::kind_of(TermId variable) const {
  constexpr std::uint8_t integers = overload(Family::Int);
  constexpr std::uint8_t words = overload(Family::Word);
  constexpr std::uint8_t reals = overload(Family::Real);
  constexpr std::uint8_t numbers = integers | words | reals;
  const TermId kind = builder_.terms().arguments(variable).back();
  if (kind == any_ || kind == eq_) return {kind == eq_};
  const std::string_view overloads = builder_.head(kind);
  if (overloads == "WordInt") return {false, integers | words};
  if (overloads == "RealInt") return {false, integers | reals};
  if (overloads == "Reals") return {false, reals};
  if (overloads == "Num") return {false, numbers};
  return {false, numbers | overload(Family::Char) | overload(Family::String)};
}

Type* TypeTerms::scheme(TermId term) {
  const ConstructorId head = builder_.terms().head(term);
  const auto part = [&](TermId whole, std::size_t n) { return builder_.argument(whole, n); };
  if (head == bound_) return types_.bound(Terms::small(part(term, 0)), kind_of(term));
  if (head == arrow_) return types_.arrow(scheme(part(term, 0)), scheme(part(term, 1)));
  std::vector<Type*> parts;
  if (head == con_) {
    for (TermId rest = part(term, 1); rest != no_tys_; rest = part(rest, 1))
      parts.push_back(scheme(part(rest, 0)));
    return types_.con(built_in_name(part(term, 0)), std::move(parts));
  }
  for (TermId row = part(term, 0); row != no_row_; row = part(row, 2))
    parts.push_back(scheme(part(row, 1)));
  const Labels* const labels = types_.tuple_labels(parts.size());
  return types_.record(labels, std::move(parts));
}

}  // namespace typecert::sml
