#include "src/languages/sml/types/type_terms.hpp"

#include <algorithm>

#include "src/support/stack.hpp"

namespace typecert::sml {

using Form = Type::Form;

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
      equalities_{builder.calculus().constructor("Never"),
                  builder.calculus().constructor("IfArguments"),
                  builder.calculus().constructor("Always")},
      any_(builder.make("Any")),
      eq_(builder.make("Eq")),
      no_tys_(builder.make("NoTys")),
      no_row_(builder.make("NoRow")) {}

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
    case Form::Con: return builder_.make(con_, {term(type->name), list(type->parts)});
    case Form::Arrow: return builder_.make(arrow_, {term(type->parts[0]), term(type->parts[1])});
    case Form::Record: break;
    default:
      if (type->kind.overloads == 0) return builder_.make(record_, {no_row_});
      return term(types_.basic(type->kind.default_type()));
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

TermId TypeTerms::term(const TypeName* name) {
  TermId& known = names_[name];
  if (known != TermId::None) return known;
  return known = builder_.make("TyName", {builder_.integer(name->stamp),
                                          builder_.integer(static_cast<std::int64_t>(name->arity)),
                                          term(name->equality), builder_.string(name->text)});
}

TermId TypeTerms::term(const Realisation& realisation) {
  TermId result = builder_.make("Identity");
  for (const auto& [name, function] : realisation.entries)
    result = builder_.make("Maps", {term(name), term(function), result});
  return result;
}

const TypeName* TypeTerms::name(TermId term) {
  const Terms& terms = builder_.terms();
  const auto equality =
      std::ranges::find(equalities_, terms.head(terms.argument(term, 2))) - equalities_.begin();
  return types_.name({terms.integer(terms.argument(term, 0)).get_si(),
                      terms.integer(terms.argument(term, 1)).get_ui(),
                      static_cast<Equality>(equality),
                      std::string(terms.string(terms.argument(term, 3)))});
}

std::string TypeTerms::label_text(TermId label) const {
  const Terms& terms = builder_.terms();
  const TermId text = terms.argument(label, 0);
  if (Terms::is_small(text)) return std::to_string(Terms::small(text));
  return terms.head(text) == ConstructorId::String ? std::string(terms.string(text))
                                                   : terms.integer(text).get_str();
}

Kind TypeTerms::kind_of(TermId variable) const {
  constexpr std::uint8_t integers = overload(Basic::Int) | overload(Basic::Large);
  constexpr std::uint8_t words = overload(Basic::Word) | overload(Basic::Word8);
  constexpr std::uint8_t numbers = integers | words | overload(Basic::Real);
  const TermId kind = builder_.terms().arguments(variable).back();
  if (kind == any_ || kind == eq_) return {kind == eq_};
  const std::string_view overloads = builder_.head(kind);
  if (overloads == "WordInt") return {false, integers | words};
  if (overloads == "RealInt") return {false, integers | overload(Basic::Real)};
  if (overloads == "Num") return {false, numbers};
  return {false, numbers | overload(Basic::Char) | overload(Basic::String)};
}

Type* TypeTerms::bound(TermId variable) {
  return types_.bound(Terms::small(builder_.argument(variable, 0)), kind_of(variable));
}

Type* TypeTerms::scheme(TermId term) {
  return Reader(*this, [&](TermId variable) { return bound(variable); })(term);
}

Type* TypeTerms::Reader::operator()(TermId term) {
  for (const auto* known : {&terms_.closed_, &done_}) {
    if (const auto found = known->find(term); found != known->end()) return found->second;
  }
  const ConstructorId head = terms_.builder_.terms().head(term);
  if (head == terms_.free_ || head == terms_.bound_) return done_[term] = variables_(term);
  return compound(term);
}

Type* TypeTerms::Reader::compound(TermId term) {
  const Nested nested;
  const Terms& terms = terms_.builder_.terms();
  const ConstructorId head = terms.head(term);
  std::vector<Type*> parts;
  bool closed = true;
  const auto read = [&](TermId part) {
    parts.push_back((*this)(part));
    closed = closed && terms_.closed_.contains(part);
  };
  Type* type = nullptr;
  if (head == terms_.arrow_) {
    read(terms.argument(term, 0));
    read(terms.argument(term, 1));
    type = terms_.types_.arrow(parts[0], parts[1]);
  } else if (head == terms_.con_) {
    for (TermId rest = terms.argument(term, 1); rest != terms_.no_tys_;
         rest = terms.argument(rest, 1))
      read(terms.argument(rest, 0));
    type = terms_.types_.con(terms_.name(terms.argument(term, 0)), std::move(parts));
  } else {
    Labels labels;
    for (TermId row = terms.argument(term, 0); row != terms_.no_row_;
         row = terms.argument(row, 2)) {
      labels.push_back(terms_.label_text(terms.argument(row, 0)));
      read(terms.argument(row, 1));
    }
    type = terms_.types_.record(terms_.types_.labels(std::move(labels)), std::move(parts));
  }
  return (closed ? terms_.closed_ : done_)[term] = type;
}

}  // namespace typecert::sml
