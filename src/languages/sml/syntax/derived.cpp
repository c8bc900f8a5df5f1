#include "src/languages/sml/syntax/derived.hpp"

#include <algorithm>

namespace typecert::sml::derived {
namespace {

using Origin = Exp::Origin;

/// The number need only differ within one expansion: no phrase of the user's mentions these names.
LongId made_up(std::size_t number, Span span) { return {{}, "%" + std::to_string(number), span}; }

Exp from(Origin origin, Exp exp) {
  exp.origin = origin;
  return exp;
}

Exp constructor(const char* name, Origin origin, Span span) {
  return from(origin, identifier<Exp>({{}, name, span}));
}

Exp lambda(std::vector<Arm> arms, Origin origin, Span span) {
  auto made = phrase<Exp>(Exp::Kind::Fn, span);
  made.arms = std::move(arms);
  return from(origin, std::move(made));
}

Exp lambda(Pat pat, Exp body, Origin origin, Span span) {
  return lambda(vector_of(Arm{std::move(pat), std::move(body)}), origin, span);
}

Exp case_of(Exp subject, std::vector<Arm> arms, Origin origin, Span span) {
  auto made = phrase<Exp>(Exp::Kind::Case, span);
  made.parts.push_back(std::move(subject));
  made.arms = std::move(arms);
  return from(origin, std::move(made));
}

Exp conditional(Exp condition, Exp yes, Exp no, Origin origin, Span span) {
  auto made = phrase<Exp>(Exp::Kind::If, span);
  made.parts = vector_of(std::move(condition), std::move(yes), std::move(no));
  return from(origin, std::move(made));
}

/// Whether the patterns are distinct variables and wildcards, perhaps with types. They cannot fail,
/// so it makes no difference that each is matched as soon as its argument comes.
bool only_variables(const std::vector<Pat>& patterns,
                    const std::unordered_set<std::string>& constructors) {
  std::unordered_set<std::string_view> seen;
  return std::ranges::all_of(patterns, [&](const Pat& outer) {
    const Pat& pat = outer.kind == Pat::Kind::Typed ? outer.parts[0] : outer;
    if (pat.kind != Pat::Kind::Id) return pat.kind == Pat::Kind::Wild;
    const std::string& name = pat.id.name;
    return pat.id.path.empty() && name[0] >= 'a' && name[0] <= 'z' &&
           !constructors.contains(name) && seen.insert(name).second;
  });
}

Exp curried(std::vector<Pat> parameters, Exp body, Span span) {
  for (auto last = parameters.rbegin(); last != parameters.rend(); ++last) {
    body = lambda(std::move(*last), std::move(body), Origin::Clauses, span);
  }
  return body;
}

std::vector<Arm> to_arms(std::vector<Clause> clauses) {
  std::vector<Arm> arms;
  arms.reserve(clauses.size());
  for (Clause& clause : clauses) {
    std::vector<Pat>& arguments = clause.arguments;
    const Span span = join(arguments.front().span, arguments.back().span);
    Pat pat = arguments.size() == 1 ? std::move(arguments[0]) : tuple(std::move(arguments), span);
    arms.push_back({std::move(pat), std::move(clause.body)});
  }
  return arms;
}

Exp function_body(std::vector<Clause> clauses,
                  const std::unordered_set<std::string>& constructors) {
  Clause& first = clauses.front();
  Span span = join(first.name.span, clauses.back().body.span);
  span.begin = std::min(span.begin, first.arguments[0].span.begin);
  const std::size_t arity = first.arguments.size();
  if (arity == 1) return lambda(to_arms(std::move(clauses)), Origin::Clauses, span);
  if (clauses.size() == 1 && only_variables(first.arguments, constructors)) {
    return curried(std::move(first.arguments), std::move(first.body), span);
  }
  std::vector<Pat> parameters;
  std::vector<Exp> arguments;
  for (const Pat& argument : first.arguments) {
    const LongId name = made_up(parameters.size() + 1, argument.span);
    parameters.push_back(identifier<Pat>(name));
    arguments.push_back(identifier<Exp>(name));
  }
  Exp subject = from(Origin::Clauses, tuple(std::move(arguments), span));
  Exp body = case_of(std::move(subject), to_arms(std::move(clauses)), Origin::Clauses, span);
  return curried(std::move(parameters), std::move(body), span);
}

}  // namespace

Exp apply(Exp function, Exp argument, Span span) {
  auto made = phrase<Exp>(Exp::Kind::App, span);
  made.parts = vector_of(std::move(function), std::move(argument));
  return made;
}

Exp infixed(Exp left, LongId name, Exp right) {
  const Span span = join(left.span, right.span);
  Exp pair = from(Origin::Infix, tuple(vector_of(std::move(left), std::move(right)), span));
  return from(Origin::Infix, apply(identifier<Exp>(std::move(name)), std::move(pair), span));
}

Pat infixed(Pat left, LongId name, Pat right) {
  auto made = phrase<Pat>(Pat::Kind::Con, join(left.span, right.span));
  made.id = std::move(name);
  made.parts.push_back(tuple(vector_of(std::move(left), std::move(right)), made.span));
  return made;
}

Exp list(std::vector<Exp> elements, Span span) {
  Exp rest = constructor("nil", Origin::List, span);
  for (; !elements.empty(); elements.pop_back()) {
    rest = infixed(std::move(elements.back()), {{}, "::", span}, std::move(rest));
    rest.origin = rest.parts[0].origin = rest.parts[1].origin = Origin::List;
  }
  rest.span = span;
  return rest;
}

Pat list(std::vector<Pat> elements, Span span) {
  Pat rest = identifier<Pat>({{}, "nil", span});
  for (; !elements.empty(); elements.pop_back()) {
    rest = infixed(std::move(elements.back()), {{}, "::", span}, std::move(rest));
  }
  rest.span = span;
  return rest;
}

Exp selector(Label label, Span span) {
  auto record = phrase<Pat>(Pat::Kind::Flexible, span);
  record.labels.push_back(std::move(label));
  record.parts.push_back(identifier<Pat>(made_up(0, span)));
  return lambda(std::move(record), identifier<Exp>(made_up(0, span)), Origin::Selector, span);
}

Exp andalso(Exp left, Exp right) {
  const Span span = join(left.span, right.span);
  return conditional(std::move(left), std::move(right), constructor("false", Origin::Andalso, span),
                     Origin::Andalso, span);
}

Exp orelse(Exp left, Exp right) {
  const Span span = join(left.span, right.span);
  return conditional(std::move(left), constructor("true", Origin::Orelse, span), std::move(right),
                     Origin::Orelse, span);
}

Exp sequence(std::vector<Exp> steps) {
  Exp rest = std::move(steps.back());
  for (steps.pop_back(); !steps.empty(); steps.pop_back()) {
    const Span span = join(steps.back().span, rest.span);
    Arm arm{phrase<Pat>(Pat::Kind::Wild, steps.back().span), std::move(rest)};
    rest = case_of(std::move(steps.back()), vector_of(std::move(arm)), Origin::Sequence, span);
  }
  return rest;
}

Exp loop(Exp condition, Exp body, Span span) {
  const LongId name = made_up(0, span);
  const auto again = [&] { return apply(identifier<Exp>(name), tuple<Exp>({}, span), span); };
  Exp step = conditional(std::move(condition), sequence(vector_of(std::move(body), again())),
                         tuple<Exp>({}, span), Origin::While, span);
  auto dec = phrase<Dec>(Dec::Kind::Val, span);
  dec.recursive.push_back(
      {identifier<Pat>(name), lambda(tuple<Pat>({}, span), std::move(step), Origin::While, span)});
  auto made = phrase<Exp>(Exp::Kind::Let, span);
  made.decs.push_back(std::move(dec));
  made.parts.push_back(again());
  return from(Origin::While, std::move(made));
}

Arm function(std::vector<Clause> clauses, const std::unordered_set<std::string>& constructors) {
  Pat name = identifier<Pat>(clauses.front().name);
  return {std::move(name), function_body(std::move(clauses), constructors)};
}

Exp external(std::string name, Ty type, Span span) {
  const LongId value = made_up(0, span), argument = made_up(1, span);
  const bool function = type.kind == Ty::Kind::Arrow;
  auto dec = phrase<Dec>(Dec::Kind::External, span);
  dec.name = {value.name, span};
  dec.external = std::move(name);
  dec.type.push_back(std::move(type));
  auto let = phrase<Exp>(Exp::Kind::Let, span);
  let.decs.push_back(std::move(dec));
  let.parts.push_back(identifier<Exp>(value));
  if (!function) return let;
  return lambda(identifier<Pat>(argument), apply(std::move(let), identifier<Exp>(argument), span),
                Origin::Written, span);
}

Dec value_of_it(Exp exp) {
  auto dec = phrase<Dec>(Dec::Kind::Val, exp.span);
  dec.plain.push_back({identifier<Pat>({{}, "it", dec.span}), std::move(exp)});
  return dec;
}

void open_parameter(FunBind& functor) {
  const LongId name = made_up(0, functor.signature.span);
  functor.parameter = {name.name, name.span};
  auto open = phrase<StrDec>(StrDec::Kind::Core, name.span);
  open.core = phrase<Dec>(Dec::Kind::Open, name.span);
  open.core.ids.push_back(name);
  auto let = phrase<StrExp>(StrExp::Kind::Let, functor.body.span);
  let.decs.push_back(std::move(open));
  let.inner.push_back(std::move(functor.body));
  functor.body = std::move(let);
}

}  // namespace typecert::sml::derived
